package com.bc.ceres.multilevel;

public interface MultiLevelSource {}
