<!--
  Prepares one Sentinel-1 GRD scene for stack-mois.xml. It downloads the orbit file and the elevation model. It
  neither filters speckle nor interpolates, since MoIS-NMF models the speckle itself.

  gpt preprocess-grd.xml -Pinput=scene.zip -Poutput=a.dim
-->
<graph id="preprocess-grd">
  <version>1.0</version>
  <node id="Read">
    <operator>Read</operator>
    <sources/>
    <parameters>
      <file>${input}</file>
    </parameters>
  </node>
  <node id="Apply-Orbit-File">
    <operator>Apply-Orbit-File</operator>
    <sources>
      <sourceProduct refid="Read"/>
    </sources>
    <parameters>
      <orbitType>Sentinel Precise (Auto Download)</orbitType>
      <continueOnFail>false</continueOnFail>
    </parameters>
  </node>
  <node id="ThermalNoiseRemoval">
    <operator>ThermalNoiseRemoval</operator>
    <sources>
      <sourceProduct refid="Apply-Orbit-File"/>
    </sources>
    <parameters>
      <removeThermalNoise>true</removeThermalNoise>
    </parameters>
  </node>
  <node id="Calibration">
    <operator>Calibration</operator>
    <sources>
      <sourceProduct refid="ThermalNoiseRemoval"/>
    </sources>
    <parameters>
      <outputSigmaBand>true</outputSigmaBand>
      <outputImageScaleInDb>false</outputImageScaleInDb>
    </parameters>
  </node>
  <node id="Terrain-Correction">
    <operator>Terrain-Correction</operator>
    <sources>
      <sourceProduct refid="Calibration"/>
    </sources>
    <parameters>
      <demName>Copernicus 30m Global DEM</demName>
      <imgResamplingMethod>NEAREST_NEIGHBOUR</imgResamplingMethod>
      <pixelSpacingInMeter>10.0</pixelSpacingInMeter>
      <alignToStandardGrid>true</alignToStandardGrid>
      <nodataValueAtSea>false</nodataValueAtSea>
    </parameters>
  </node>
  <node id="Write">
    <operator>Write</operator>
    <sources>
      <sourceProduct refid="Terrain-Correction"/>
    </sources>
    <parameters>
      <file>${output}</file>
      <formatName>BEAM-DIMAP</formatName>
    </parameters>
  </node>
  <applicationData id="Presentation">
    <Description>Prepares one Sentinel-1 GRD scene for stack-mois.xml.</Description>
    <node id="Read">
      <displayPosition x="20.0" y="60.0"/>
    </node>
    <node id="Apply-Orbit-File">
      <displayPosition x="110.0" y="60.0"/>
    </node>
    <node id="ThermalNoiseRemoval">
      <displayPosition x="262.0" y="60.0"/>
    </node>
    <node id="Calibration">
      <displayPosition x="435.0" y="60.0"/>
    </node>
    <node id="Terrain-Correction">
      <displayPosition x="552.0" y="60.0"/>
    </node>
    <node id="Write">
      <displayPosition x="718.0" y="60.0"/>
    </node>
  </applicationData>
</graph>
