"""Fits scikit-learn's IS-NMF to a GeoTIFF. Prints the fit's seconds, the mean IS divergence and the version."""

import sys
import time
import warnings

import numpy as np
import sklearn
from osgeo import gdal
from sklearn.decomposition import NMF
from sklearn.exceptions import ConvergenceWarning


def main(path: str, rank: int) -> None:
    gdal.UseExceptions()
    warnings.simplefilter("ignore", ConvergenceWarning)
    bands = gdal.Open(path).ReadAsArray()
    pixels = bands.reshape(len(bands), -1).T
    # scikit-learn takes no missing values. It keeps float32, in which it is fastest.
    pixels = np.ascontiguousarray(pixels[(pixels > 0).all(axis=1)], dtype=np.float32)
    nmf = NMF(rank, init="nndsvda", beta_loss="itakura-saito", solver="mu", max_iter=200, tol=0, random_state=0)
    start = time.perf_counter()
    factors = nmf.fit_transform(pixels)
    seconds = time.perf_counter() - start
    ratios = pixels / (factors.astype(np.float64) @ nmf.components_)
    print(seconds, np.mean(ratios - np.log(ratios) - 1), sklearn.__version__)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
