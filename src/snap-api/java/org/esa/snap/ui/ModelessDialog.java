package org.esa.snap.ui;

public class ModelessDialog extends AbstractDialog {}
