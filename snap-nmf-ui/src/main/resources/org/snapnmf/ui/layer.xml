<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <folder name="Actions">
    <folder name="Operators">
      <file name="org-snapnmf-despeckle.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapnmf.ui.desktop.MenuActions.despeckle"/>
        <attr name="displayName" stringvalue="MoIS-Despeckle Stack Filter"/>
        <attr name="ShortDescription" stringvalue="Remove the speckle from a SAR stack or a single image"/>
      </file>
      <file name="org-snapnmf-change.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapnmf.ui.desktop.MenuActions.change"/>
        <attr name="displayName" stringvalue="MoIS-Change Detection"/>
        <attr name="ShortDescription" stringvalue="Find where, when and by how much a SAR stack changed"/>
      </file>
      <file name="org-snapnmf-mois.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapnmf.ui.desktop.MenuActions.mois"/>
        <attr name="displayName" stringvalue="MoIS-NMF Stack Factorisation"/>
        <attr name="ShortDescription" stringvalue="Factorise a SAR stack under a model of its speckle"/>
      </file>
      <file name="org-snapnmf-geo.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapnmf.ui.desktop.MenuActions.geo"/>
        <attr name="displayName" stringvalue="GeoNMF Cluster Analysis"/>
        <attr name="ShortDescription" stringvalue="Cluster patches by their content and their position"/>
      </file>
    </folder>
    <folder name="Window">
      <file name="org-snapnmf-results.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" methodvalue="org.snapnmf.ui.desktop.MenuActions.results"/>
        <attr name="displayName" stringvalue="NMF Results"/>
        <attr name="iconBase" stringvalue="org/snapnmf/ui/results.png"/>
        <attr name="ShortDescription" stringvalue="Figures and charts of the selected SNAP-NMF result"/>
      </file>
    </folder>
  </folder>

  <folder name="Menu">
    <folder name="Analysis">
      <file name="org-snapnmf-results.shadow">
        <attr name="originalFile" stringvalue="Actions/Window/org-snapnmf-results.instance"/>
        <attr name="position" intvalue="85"/>
      </file>
    </folder>
    <folder name="Raster">
      <folder name="Image Analysis">
        <file name="org-snapnmf-mois.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapnmf-mois.instance"/>
          <attr name="position" intvalue="15"/>
        </file>
      </folder>
      <folder name="Change Detection">
        <file name="org-snapnmf-change.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapnmf-change.instance"/>
          <attr name="position" intvalue="535"/>
        </file>
      </folder>
      <folder name="Classification">
        <folder name="Unsupervised Classification">
          <file name="org-snapnmf-geo.shadow">
            <attr name="originalFile" stringvalue="Actions/Operators/org-snapnmf-geo.instance"/>
            <attr name="position" intvalue="35"/>
          </file>
        </folder>
      </folder>
    </folder>
    <!-- The Microwave Toolbox's own positions, so that the menu is in its place with or without it. -->
    <folder name="Radar">
      <attr name="position" intvalue="510"/>
      <folder name="Speckle Filtering">
        <attr name="position" intvalue="200"/>
        <file name="org-snapnmf-despeckle.shadow">
          <attr name="originalFile" stringvalue="Actions/Operators/org-snapnmf-despeckle.instance"/>
          <attr name="position" intvalue="250"/>
        </file>
      </folder>
    </folder>
  </folder>

  <folder name="OperatorUIs">
    <file name="org-snapnmf-despeckle">
      <attr name="operatorUIClass" stringvalue="org.snapnmf.ui.desktop.internal.OperatorPanel"/>
      <attr name="operatorName" stringvalue="MoIS-Despeckle"/>
    </file>
    <file name="org-snapnmf-change">
      <attr name="operatorUIClass" stringvalue="org.snapnmf.ui.desktop.internal.OperatorPanel"/>
      <attr name="operatorName" stringvalue="MoIS-Change"/>
    </file>
    <file name="org-snapnmf-mois">
      <attr name="operatorUIClass" stringvalue="org.snapnmf.ui.desktop.internal.OperatorPanel"/>
      <attr name="operatorName" stringvalue="MoIS-NMF"/>
    </file>
    <file name="org-snapnmf-geo">
      <attr name="operatorUIClass" stringvalue="org.snapnmf.ui.desktop.internal.OperatorPanel"/>
      <attr name="operatorName" stringvalue="GeoNMF"/>
    </file>
  </folder>

  <folder name="Services">
    <folder name="JavaHelp">
      <file name="org-snapnmf-helpset.xml" url="helpset.xml">
        <attr name="position" intvalue="9137"/>
      </file>
    </folder>
  </folder>
</filesystem>
