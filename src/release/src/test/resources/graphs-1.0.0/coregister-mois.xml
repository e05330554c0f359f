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
      <extent>Master</extent>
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
      <coarseRegistrationWindowWidth>128</coarseRegistrationWindowWidth>
      <coarseRegistrationWindowHeight>128</coarseRegistrationWindowHeight>
      <rowInterpFactor>2</rowInterpFactor>
      <columnInterpFactor>2</columnInterpFactor>
      <maxIteration>10</maxIteration>
      <gcpTolerance>0.5</gcpTolerance>
      <applyFineRegistration>false</applyFineRegistration>
      <inSAROptimized>false</inSAROptimized>
      <fineRegistrationWindowWidth>32</fineRegistrationWindowWidth>
      <fineRegistrationWindowHeight>32</fineRegistrationWindowHeight>
      <fineRegistrationWindowAccAzimuth>16</fineRegistrationWindowAccAzimuth>
      <fineRegistrationWindowAccRange>16</fineRegistrationWindowAccRange>
      <fineRegistrationOversampling>16</fineRegistrationOversampling>
      <coherenceWindowSize>3</coherenceWindowSize>
      <coherenceThreshold>0.6</coherenceThreshold>
      <useSlidingWindow>false</useSlidingWindow>
      <computeOffset>false</computeOffset>
      <onlyGCPsOnLand>false</onlyGCPsOnLand>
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
      <demRefinement>false</demRefinement>
      <demName>SRTM 3Sec</demName>
      <excludeMaster>false</excludeMaster>
      <openResidualsFile>false</openResidualsFile>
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
      <displayPosition x="545.0" y="130.0"/>
    </node>
  </applicationData>
</graph>
