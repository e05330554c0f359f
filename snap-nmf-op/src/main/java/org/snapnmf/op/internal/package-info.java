/** What the operators and the Desktop module share. It is not offered to other programs, and may change. */
package org.snapnmf.op.internal;
