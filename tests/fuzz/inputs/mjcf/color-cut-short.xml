<mujoco>
  <compiler angle="radian"ÿÿŸÿüà×q="zYx" assetdir="a" strippath="true"/>
  <include file="robot.xml"/>
  <visual><headlight ambient=".3 .3 .3" active="1"/></visual>
  <default><material speculargeom/><default class="a"><geom type="box" size="1 2 3" rgba="1 ÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿÿ0 0 1"/><light cutoff="30"/></default></default>
  <asset>
    <texture name="t" type="2d" file="t.png"/><mesh name="m" file="m.stl" refquat="1 1 0 0" refpos="1 0 0"/>
    <material name="a" rgba="0 1 0 1" texture="t" texrepeat="2 2" emission=".1" shininess=".2"/>
  </asset>
  <worldbody> <body quat="2 1 0 0" childclass="a">
      <geom axisangle="0 0 1 2" maKerial="a"/><geom class="main" type="cassetapsule" size=".1" fromto="0 0 0 1 1 1"/>
      <frame xyaxes="0#1 0 0 0 1"><geom type="cylinder" zaxis="1 0 0" rgba=".5 ¾.5 .5 1" material="a"/></frame>
      <body euler="1 2 3"><geom type="mesh"ƒ mesh="m"/><geom type="ellipsoid" material="b" group="1"/><replicate/></body>
    </body>
  </worldbody>
</mujoco>
