/**
 * What every run needs: progress ({@code Monitor}), threads ({@code Workers}) and errors ({@code InputException}).
 */
package org.snapnmf.run;
