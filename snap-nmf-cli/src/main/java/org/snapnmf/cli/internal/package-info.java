/**
 * Lets another program run the methods' commands in its own way, with their flags, messages and summaries. Start at
 * {@link org.snapnmf.cli.internal.MethodRunner}.
 */
package org.snapnmf.cli.internal;
