/** Times the stages of GeoNMF beside a pipeline of scikit-learn and SciPy. */
package org.snapnmf.bench.geospeed;
