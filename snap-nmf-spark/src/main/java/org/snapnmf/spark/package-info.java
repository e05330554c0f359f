/**
 * Runs the command line's methods tile by tile on Apache Spark. {@code SparkCommand} takes the call, {@code Driver} fits
 * the model and finds the missing tiles, and each executor runs {@code TileTask} on the inputs that it opens itself.
 * {@code RunFolder} keeps the output right through crashes and rival runs. Nothing here is offered to other programs.
 */
package org.snapnmf.spark;
