<!--
  Co-registers products in radar geometry and factorises the stack. Nearest-neighbour warping keeps the statistics
  of the speckle.

  gpt coregister-mois.xml -Pinputs=a.dim,b.dim,c.dim,d.dim -Pbands=VV -Prank=3 -Poutput=factors.dim
-->
<graph id="coregister-mois">
  <version>1.0</version>
  <node id="ProductSet-Reader">
    <operator>ProductSet-Reader</operator>
    <sources/>
    <parameters>
      <fileList>${inputs}</fileList>
    </parameters>
  </node>
  <node id="CreateStack">
    <operator>CreateStack</operator>
    <sources>
      <sourceProduct refid="ProductSet-Reader"/>
    </sources>
    <parameters>
      <resamplingType>NONE</resamplingType>
      <initialOffsetMethod>Product Geolocation</initialOffsetMethod>
    </parameters>
  </node>
  <node id="Cross-Correlation">
    <operator>Cross-Correlation</operator>
    <sources>
      <sourceProduct refid="CreateStack"/>
    </sources>
    <parameters>
      <numGCPtoGenerate>2000</numGCPtoGenerate>
      <applyFineRegistration>false</applyFineRegistration>
    </parameters>
  </node>
  <node id="Warp">
    <operator>Warp</operator>
    <sources>
      <sourceProduct refid="Cross-Correlation"/>
    </sources>
    <parameters>
      <rmsThreshold>0.5</rmsThreshold>
      <warpPolynomialOrder>1</warpPolynomialOrder>
      <interpolationMethod>Nearest-neighbor interpolation</interpolationMethod>
    </parameters>
  </node>
  <node id="MoIS-NMF">
    <operator>MoIS-NMF</operator>
    <sources>
      <sourceProduct refid="Warp"/>
    </sources>
    <parameters>
      <sourceBandNames>${bands}</sourceBandNames>
      <rank>${rank}</rank>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="MoIS-NMF"/>
    </sources>
    <parameters>
      <file>${output}</file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>Co-registers products in radar geometry and factorises the stack.</Description>
    <node id="ProductSet-Reader">
      <displayPosition x="20.0" y="60.0"/>
    </node>
    <node id="CreateStack">
      <displayPosition x="179.0" y="60.0"/>
    </node>
    <node id="Cross-Correlation">
      <displayPosition x="296.0" y="60.0"/>
    </node>
    <node id="Warp">
      <displayPosition x="455.0" y="60.0"/>
    </node>
    <node id="MoIS-NMF">
      <displayPosition x="545.0" y="60.0"/>
    </node>
    <node id="Write">
      <displayPosition x="641.0" y="60.0"/>
    </node>
  </applicationData>
</graph>
