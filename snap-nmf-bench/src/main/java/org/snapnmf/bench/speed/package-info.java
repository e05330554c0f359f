/** Times the methods beside SNAP and scikit-learn, for docs/performance.md. */
package org.snapnmf.bench.speed;
