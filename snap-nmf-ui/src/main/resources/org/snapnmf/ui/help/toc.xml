<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE toc PUBLIC "-//Sun Microsystems Inc.//DTD JavaHelp TOC Version 2.0//EN"
    "http://java.sun.com/products/javahelp/toc_2_0.dtd">
<toc version="2.0">
  <tocitem text="SNAP-NMF" target="snapNmf">
    <tocitem text="MoIS-Despeckle Stack Filter" target="snapNmfDespeckle"/>
    <tocitem text="MoIS-Change Detection" target="snapNmfChange"/>
    <tocitem text="MoIS-NMF Stack Factorisation" target="snapNmfMois"/>
    <tocitem text="GeoNMF Cluster Analysis" target="snapNmfGeo"/>
    <tocitem text="NMF Results" target="snapNmfResults"/>
  </tocitem>
</toc>
