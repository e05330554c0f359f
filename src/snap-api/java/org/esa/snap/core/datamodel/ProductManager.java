package org.esa.snap.core.datamodel;

public class ProductManager {
    public native Product[] getProducts();

    public native boolean addListener(Listener listener);

    public native boolean removeListener(Listener listener);

    public interface Listener {
        void productAdded(Event event);

        void productRemoved(Event event);
    }

    public static class Event {
        public native Product getProduct();
    }
}
