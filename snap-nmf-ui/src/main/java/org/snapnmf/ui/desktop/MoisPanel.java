package org.snapnmf.ui.desktop;

import org.snapnmf.ui.desktop.internal.OperatorPanel;

/** The panel of MoIS-NMF. Internal, and kept for programs that name it: {@link OperatorPanel} serves every operator. */
public final class MoisPanel extends OperatorPanel {}
