package org.esa.snap.core.datamodel;

public class ProductNodeGroup<T extends ProductNode> extends ProductNode {
    public native T get(String name);

    public native String[] getNodeNames();

    public native boolean add(T node);
}
