<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.admm_lab.admm_lab</id>
  <name>ADMM Lab</name>
  <summary>Teach and explore the alternating direction method of multipliers</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Pick a problem, move the step and the metrics with sliders, and watch the residuals of the variable metric
      proximal ADMM fall under the bounds that its theorems prove. When an assumption breaks, the program says
      which and where.
    </p>
    <ul>
      <li>A gallery from the lasso to image denoising, and your own data</li>
      <li>Steering, rewinding, comparing runs and maps of the parameters</li>
      <li>Lessons, handouts and a lecture mode</li>
      <li>Export to PNG, SVG, PDF and animated GIF</li>
    </ul>
  </description>
  <launchable type="desktop-id">admm-lab.desktop</launchable>
  <provides>
    <binary>admm-lab</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
