<mujoco>
  <compiler angle="radian" eulerseq="zYx" assetdir="a" strippath="true"/>
  <include file="robot.xml"/>
  <visual><headlight ambient=".3 .3 .3" active="1"/></visual>
  <default><material specular="1"/><default class="a"><geom type="box" size="1 2 3" rgba="0 0 0 1"/><light cutoff="30"/></default></default>
  <asset>
    <texture name="t" type="2d" file="t.png"/><mesh name="m" file="m.stl" refquat="0 1 0 0" refpos="1 0 0"/>
    <material name="a" rgba="0 1 0 1" texture="t" texrepeat="2 2" emission=".1" shininess=".2"/>
  </asset>
  <worldbody>
    <light directional="true" dir="0 1 -1" attenuation="1 0 0" exponent="4"/>
    <body quat="1 1 0 0" childclass="a">
      <geom axisangle="0 0 1 2"/material="a"/><geom class="main" type="capsule" size=".1" fromto="0 0 0 1 1 1"/>
      <frame xyaxes="0 1 0 0 0 1"><geom type="cylinder" zaxis="1 0 0" rgba=".5 .5 .5 1" material/></frame>
      <body euler="1 2 3"><geom type="mesh" me3h="m"/><geom type="ellipsoid" material="b" group="1"/><replicate/></body>
    </body>
  </worldbody>
</mujoco>
