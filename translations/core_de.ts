<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Crs</name>
    <message>
        <source>The coordinate system &quot;%1&quot; is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The coordinate system &quot;%1&quot; is not a map projection in metres. Use one that is, such as UTM.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site at %1 %2 lies outside the coordinate system &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the coordinate system &quot;%1&quot; a metre at the site measures %2. Use one that is true to 0.5 %, such as the site&apos;s UTM zone.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Visible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Barrier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Berm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foliage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Industrial site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Housing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setback line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backdrop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Propagation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ISO 9613-2:1996</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ISO 9613-2:2024</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>alternative (7.3.2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>general (7.3.1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The alternative method is for A-weighted levels over mostly porous ground.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside every ground area. Only the general method uses it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative humidity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the meteorological correction. 0 is on the safe side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind rose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In place of C0: how often the wind comes from each of 4 to 72 directions, clockwise from north. What is left to 100 % is calm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order of reflection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflection distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A wall reflects only if it comes this near the straight line from source to receiver. Without it there is no limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paths round the sides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sector angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The widest sector into which lines and areas are cut behind an obstacle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sources farther from a receiver are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most that skipping weak paths may take from a level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TA Lärm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating scheme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holds wherever no zone is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>working day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sunday or public holiday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terrain raster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A GeoTIFF or ASCII grid of elevations in the coordinate system of the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shown in place of the id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the flat roof, above the lowest terrain at the corners.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roof elevation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute, in place of the height.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absorption</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 reflects everything and 1 nothing. Without it the method takes its value for a facade.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the top, which follows the terrain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the crest, above the terrain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crest width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metres across for each metre up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 is hard (paving, water) and 1 is porous (grass, fields).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound that passes above it is not attenuated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Built-over share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The area of the houses over the whole area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frontage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a row of houses along a road: the share of its length that facades take up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above the terrain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without it, the zone in which the receiver lies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nearest wall of this building does not reflect to the receiver.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of a cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above the terrain; each gets its own maps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The area that lies behind this line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above the terrain, or above the roof for a source on a roof.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound power level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alone, it is propagated at 500 Hz. Beside a spectrum, it scales the spectrum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unweighted sound power in octaves or third octaves. A band without a value is silent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the whole source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each metre</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each square metre</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level is for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak sound power level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a single peak, placed where it is loudest for each receiver.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tone surcharge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impulse surcharge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operating times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without any, the source always runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On building</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source follows this building.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its roof</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its nearest wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mounted on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts only with a building.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solid-angle term</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3, 6 or 9 dB at one, two or three reflecting surfaces other than the ground. Without it, 3 dB on a wall and 0 elsewhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Directivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the angle between a ray and the axis of the source, from 0° to 180°.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction of the axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clockwise from north: 90° is east.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tilt of the axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90° points straight up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typed screening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For VDI 2714: replaces the calculated screening at these receivers.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>The file is not the Unicode text that its first bytes announce.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder cannot be created.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Problem</name>
    <message>
        <source>Further problems: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Object &quot;%1&quot;: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ProjectFile</name>
    <message>
        <source>&quot;%1&quot; is %2, but must be %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number, with a decimal point and without quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an object in braces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list in square brackets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; names the band &quot;%2&quot;. Bands are the nominal octaves and third octaves from &quot;8&quot; to &quot;10000&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number, or a number for at least one band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a time of day such as &quot;06:00&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>keyed by angles in degrees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a text in quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be an object in braces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; stands twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends before its text is complete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON, at: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is nested more than %1 deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a position of two or three numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a list of coordinates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The geometry has %1 parts. Make each an object of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The geometry type %1 is not Point, LineString or Polygon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature number %1 has no id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;crs&quot; does not give the name of a coordinate system.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a Pegelwerk project, which is a GeoJSON FeatureCollection with the members &quot;pegelwerk&quot; and &quot;features&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has the format %1, but this version of Pegelwerk reads format %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RasterFile</name>
    <message>
        <source>The terrain raster does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The terrain raster is not a GeoTIFF or ASCII grid with one band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The terrain raster has no position, or north is not at its top.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The terrain raster is in the coordinate system &quot;%1&quot;, which is not that of the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The elevations are in &quot;%1&quot;, not in metres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The terrain raster does not reach the site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The terrain raster has more than 400 million cells on the site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The terrain raster is damaged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The terrain raster holds the elevation %1 m. If that marks a gap, declare it as the no-data value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The terrain raster has too few elevations on the site.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TaLaerm</name>
    <message>
        <source>Industrial area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commercial area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Urban area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Core area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Village area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mixed area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>General residential area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Small settlement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Purely residential area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spa area, hospital or nursing home</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating level, day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating level, night</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak level, day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak level, night</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Validation</name>
    <message>
        <source>Another object has the same id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The operating time %1 has both minutes and events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The operating time %1 cannot have %2 minutes or events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The operating time %1 has only %2 minutes, not %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is unknown and has no effect. Is &quot;%2&quot; meant?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a polygon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The geometry is %1, but must be %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> or </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The geometry has no vertices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The coordinates %1 %2 are not on Earth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only some of the vertices have an elevation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The elevation %1 m is not on Earth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line has no length in plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An outline needs at least three corners.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outline crosses or touches itself, or has a stray hole, near %1 %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has neither a height nor a third coordinate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has both a height and a roof elevation (top). Remove one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its height counts from the terrain; its third coordinates are not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its height is 0, so it neither screens nor reflects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no sound power: give a level (lwa) or a spectrum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a line can have a level for each metre.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only an area can have a level for each square metre.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a point or a line can be mounted on a wall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its list of operating times is empty, so it never runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A wind rose needs 4 to 72 directions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wind rose adds up to %1 %, but must come to between 50 and 100 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both C0 and a wind rose are given. Remove one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 names &quot;%2&quot;, but there is no such object of the kind &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2, but must lie between %3 and %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2, but must be a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be one of: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The angles of a directivity must lie between 0° and 180°.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This version of Pegelwerk does not know the kind %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terrain needs a third coordinate, the elevation.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
