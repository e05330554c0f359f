/** What a source can tell the stack beyond names and values. Not offered to other programs. */
package org.snapnmf.stack.internal;
