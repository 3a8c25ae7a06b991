/** Makes the copy of an audit that may be published when small counts must stay private. */
package org.plumbline.audit.privacy;
