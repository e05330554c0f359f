package com.bc.ceres.core;

public interface ProgressMonitor {
    ProgressMonitor NULL = null;

    void beginTask(String taskName, int totalWork);

    void done();

    boolean isCanceled();

    void setSubTaskName(String subTaskName);

    void worked(int work);
}
