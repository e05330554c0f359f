/**
 * The skeleton of every method. A static {@code plan} gives a {@code Job}, running it fits a small model, and its
 * {@code Result} applies the model to any window. The operators, commands, report and Spark drive only these two.
 */
package org.snapnmf.method.internal;
