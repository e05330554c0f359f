/**
 * Parts without SNAP that several packages share: the captions of parameters, and the copying of the ready graphs.
 */
package org.snapnmf.ui.internal;
