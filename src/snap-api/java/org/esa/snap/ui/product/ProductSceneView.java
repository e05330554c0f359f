package org.esa.snap.ui.product;

public class ProductSceneView {
    public ProductSceneView(ProductSceneImage sceneImage) {}
}
