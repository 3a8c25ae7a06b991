/** Makes plans from other plans, and draws the zones of those that close or open sites. */
package org.plumbline.study.scenario;
