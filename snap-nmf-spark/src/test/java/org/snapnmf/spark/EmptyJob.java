package org.snapnmf.spark;

import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Spark's start and end, with nothing between them: a task for each of two executors. */
public final class EmptyJob {

    private EmptyJob() {}

    public static void main(String[] args) {
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf())) {
            spark.parallelize(List.of(1, 2), 2).count();
        }
    }
}
