package org.esa.snap.rcp.windows;

public class ProductSceneViewTopComponent {}
