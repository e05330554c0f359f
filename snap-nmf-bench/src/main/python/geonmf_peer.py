"""GeoNMF's default pipeline made of NumPy, SciPy's sparse products and scikit-learn's neighbour search and k-means.

It follows docs/methods-geonmf.md step by step, for a scene of whole patches with no missing value. The file holds
little-endian floats: the bands' intensities, and then the true classes. Prints one line: the seconds from pixels in
memory to classes, the seconds of the feature neighbour search, the iterations, the nMI and the libraries' versions.
"""

import argparse
import time

import numpy as np
import scipy
import scipy.sparse as sparse
import sklearn
from sklearn.cluster import KMeans
from sklearn.metrics import normalized_mutual_info_score
from sklearn.neighbors import NearestNeighbors

QUANTILES = np.array([0.1, 0.3, 0.5, 0.7, 0.9])
RANK = 6
SEARCHED_AXES = 8
MAX_ITERATIONS = 200
CENTRE_SAMPLE = 16384


def log_quantiles(bands: np.ndarray, side: int) -> np.ndarray:
    """patch x band x quantile. One sort is faster than np.quantile."""
    count, height, width = bands.shape
    patches = bands.reshape(count, height // side, side, width // side, side).transpose(1, 3, 0, 2, 4)
    values = np.sort(patches.reshape(-1, count, side * side), axis=2)
    below, share = np.divmod(QUANTILES * (side * side - 1), 1)
    low, high = values[:, :, below.astype(int)], values[:, :, below.astype(int) + 1]
    return np.log(low + share.astype(np.float32) * (high - low))


def balance(features: np.ndarray, clusters: int) -> np.ndarray:
    spread = np.sqrt(features.var(axis=0).mean(axis=1, keepdims=True))
    z = ((features - features.mean(axis=0)) / (2.5 * spread)).reshape(len(features), -1)
    z /= np.sqrt(1 + z * z)
    variances, axes = np.linalg.eigh(np.cov(z.T))
    floor = max(variances[-min(clusters - 1, len(variances))], 0.005 * variances[-1])
    x = z @ ((axes * (floor / np.maximum(variances, floor)) ** 0.25) @ axes.T).astype(np.float32)
    x -= x.min(axis=0)
    return x / np.sqrt((x * x).sum(axis=1).mean())


def geo_graph(x: np.ndarray, columns: int, threads: int) -> tuple[sparse.csr_matrix, np.ndarray]:
    """The weighted links, and each patch's weight in k-means."""
    places = np.column_stack(np.divmod(np.arange(len(x)), columns)).astype(float)
    graph = NearestNeighbors(n_neighbors=8, n_jobs=threads).fit(places).kneighbors_graph(mode="distance")
    graph.data = (graph.data < 1.3 * np.sqrt(2)).astype(np.float32)
    graph.eliminate_zeros()
    graph = graph.maximum(graph.T).tocsr()
    links = np.diff(graph.indptr)
    blurred = (x + 0.1 * (graph @ x)) / (1 + 0.1 * links[:, None]).astype(np.float32)
    rows = np.repeat(np.arange(len(x)), links)
    distances = np.linalg.norm(blurred[rows] - blurred[graph.indices], axis=1)
    local = np.bincount(rows, distances) / links
    scale = 0.8 * np.median(distances) * np.minimum(local[rows], local[graph.indices])
    graph.data = np.exp(-(distances**2) / scale).astype(np.float32)
    return graph, (np.bincount(rows, graph.data) / links) ** 3 + 1e-3


def start(x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    covariance = np.cov(x.T)
    residual, anchors = covariance, []
    for _ in range(RANK):
        best = ((residual**2).sum(axis=0) / (np.diag(residual) + 1e-6 * covariance.max())).argmax()
        anchors.append(best)
        residual = residual - np.outer(residual[best], residual[best]) / residual[best, best]
    u = np.maximum(np.linalg.solve(covariance[np.ix_(anchors, anchors)], covariance[anchors]).T, 0.01)
    u /= np.linalg.norm(u, axis=0)
    inverse = u @ np.linalg.inv(u.T @ u + 0.02 * np.eye(RANK))
    return u.astype(np.float32), np.maximum(x @ inverse.astype(np.float32), 0.01)


def factorise(x: np.ndarray, graph: sparse.csr_matrix, tolerance: float) -> tuple[np.ndarray, int]:
    u, v = start(x)
    degrees = np.asarray(graph.sum(axis=1))
    before = np.inf
    for iteration in range(MAX_ITERATIONS + 1):
        pull = graph @ v
        penalties = (v * (degrees * v - pull)).sum(axis=0, dtype=float)
        objective = np.square(x - v @ u.T).sum(dtype=float) + penalties.sum()
        if before - objective <= tolerance * objective or iteration == MAX_ITERATIONS:
            break
        before = objective
        u *= (x.T @ v) / (u @ (v.T @ v) + u * penalties)
        lengths = np.linalg.norm(u, axis=0)
        u /= lengths
        v *= lengths
        v *= (x @ u + pull * lengths) / (v @ (u.T @ u) + degrees * v)
        v += 1e-12
    return v, iteration


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file")
    for name in ("width", "height", "patch-size", "clusters", "feature-neighbours", "threads"):
        parser.add_argument("--" + name, type=int, required=True)
    for name in ("feature-weight", "geo-weight", "tolerance"):
        parser.add_argument("--" + name, type=float, required=True)
    args = parser.parse_args()
    layers = np.fromfile(args.file, "<f4").reshape(-1, args.height, args.width)
    side = args.patch_size

    began = time.perf_counter()
    x = balance(log_quantiles(layers[:-1], side), args.clusters)
    near, purity = geo_graph(x, args.width // side, args.threads)
    search_began = time.perf_counter()
    leading = x @ np.linalg.eigh(np.cov(x.T))[1][:, -SEARCHED_AXES:]
    # On eight axes the k-d tree is faster than scikit-learn's brute force.
    search = NearestNeighbors(n_neighbors=args.feature_neighbours, algorithm="kd_tree", n_jobs=args.threads)
    similar = search.fit(leading).kneighbors_graph().astype(np.float32)
    search_seconds = time.perf_counter() - search_began
    graph = args.feature_weight * similar.maximum(similar.T) + args.geo_weight * near
    v, iterations = factorise(x, graph.tocsr(), args.tolerance)
    sample = np.random.default_rng(0).permutation(len(v))[:CENTRE_SAMPLE]
    means = KMeans(args.clusters, n_init=20, random_state=0).fit(v[sample], sample_weight=purity[sample])
    labels = means.predict(v)
    seconds = time.perf_counter() - began

    pixels = labels.reshape(args.height // side, -1).repeat(side, axis=0).repeat(side, axis=1)
    nmi = normalized_mutual_info_score(layers[-1].astype(int).ravel(), pixels.ravel(), average_method="max")
    print(seconds, search_seconds, iterations, nmi, f"scikit-learn {sklearn.__version__}, SciPy {scipy.__version__}")


if __name__ == "__main__":
    main()
