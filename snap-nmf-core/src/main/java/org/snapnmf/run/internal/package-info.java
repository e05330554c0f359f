/**
 * Scratch space for worker threads, and numbers as they are shown to users.
 */
package org.snapnmf.run.internal;
