/**
 * The command line. Start at {@link org.snapnmf.cli.Main}. Each method's command declares its flags and its summary;
 * {@code MethodCommand} opens the {@code Scene}, runs the method and writes the files for all of them.
 */
package org.snapnmf.cli;
