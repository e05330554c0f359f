package org.snapnmf.spark;

import java.io.IOException;
import java.lang.reflect.Field;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.rpc.RpcEnv;
import org.apache.spark.ui.WebUI;
import scala.Option;

/**
 * Starts Spark's standalone master or, given the master's URL and a work folder, a worker of one core. Spark has no
 * setting that turns their web UIs off, so each is closed as soon as it has opened on the loopback address.
 */
final class Daemon {

    static final String READY = "Ready at port ";

    private Daemon() {}

    public static void main(String[] args) throws ReflectiveOperationException, InterruptedException, IOException {
        SparkConf conf = new SparkConf().set("spark.master.rest.enabled", "false");
        RpcEnv rpc = args.length == 0
                ? Master.startRpcEnvAndEndpoint(Spark.LOOPBACK, 0, 0, conf)._1()
                : Worker.startRpcEnvAndEndpoint(
                        Spark.LOOPBACK,
                        0,
                        0,
                        1,
                        4096,
                        new String[] {args[0]},
                        args[1],
                        Option.empty(),
                        conf,
                        Option.empty());
        for (Object endpoint : ((Map<?, ?>) field(field(rpc, "dispatcher"), "endpointRefs")).keySet()) {
            if (endpoint instanceof Master || endpoint instanceof Worker) {
                // A worker is done with its UI once it has registered.
                while (endpoint instanceof Worker && !(Boolean) field(endpoint, "registered")) {
                    Thread.sleep(20);
                }
                ((WebUI) field(endpoint, "webUi")).stop();
            }
        }
        System.out.println(READY + rpc.address().port());
        // The input ends with the process that started this one, however that ends.
        System.in.read();
        System.exit(0);
    }

    /** Scala may put the class's name before that of a private field. */
    static Object field(Object owner, String name) throws ReflectiveOperationException {
        for (Field field : owner.getClass().getDeclaredFields()) {
            if (field.getName().equals(name) || field.getName().endsWith("$$" + name)) {
                field.setAccessible(true);
                return field.get(owner);
            }
        }
        throw new NoSuchFieldException(name);
    }
}
