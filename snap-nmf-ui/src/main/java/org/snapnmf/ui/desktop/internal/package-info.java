/**
 * The classes that SNAP makes by name, {@code OperatorPanel} and {@code Startup}, and what they read from SNAP.
 */
package org.snapnmf.ui.desktop.internal;
