/**
 * The module for SNAP Desktop. Only {@code desktop} knows SNAP, so the rest is tested without it. NetBeans exports no
 * package of this module: every type is internal, and public only where another package or SNAP must reach it.
 *
 * <p>A new method needs one {@code MethodForm} in {@code form}, a help page, and its entries in {@code MenuActions} and
 * {@code layer.xml}.
 */
package org.snapnmf.ui;
