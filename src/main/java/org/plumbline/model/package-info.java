/**
 * The things a study is made of: immutable, and indexed by int.
 *
 * <p>A <em>unit</em> is a small area. A <em>district</em> is a set of units, and has the index of
 * its {@link org.plumbline.model.Site} in every plan. Constructors take over the arrays they are
 * given, so a caller must not change them afterwards.
 */
package org.plumbline.model;
