<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>ImportColumns</name>
    <message>
        <source>(no column)</source>
        <translation>(keine Spalte)</translation>
    </message>
    <message>
        <source>%1 (not in the file)</source>
        <translation>%1 (nicht in der Datei)</translation>
    </message>
</context>
<context>
    <name>pegelwerk::ColumnPanel</name>
    <message>
        <source>From the column</source>
        <translation>Aus der Spalte</translation>
    </message>
    <message>
        <source>Otherwise</source>
        <translation>Sonst</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>needed</source>
        <translation>nötig</translation>
    </message>
    <message>
        <source>Translate the column&apos;s values</source>
        <translation>Werte der Spalte übersetzen</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>In der Datei</translation>
    </message>
</context>
<context>
    <name>pegelwerk::ExchangeCommands</name>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren …</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xportieren …</translation>
    </message>
    <message>
        <source>Pac&amp;k Project…</source>
        <translation>Proje&amp;kt packen …</translation>
    </message>
    <message>
        <source>Imported: %1</source>
        <translation>Importiert: %1</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Pack Project</source>
        <translation>Projekt packen</translation>
    </message>
    <message>
        <source>ZIP archives (*.zip)</source>
        <translation>ZIP-Archive (*.zip)</translation>
    </message>
    <message>
        <source>Packing the project and its files…</source>
        <translation>Das Projekt und seine Dateien werden gepackt …</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Geschrieben nach %1</translation>
    </message>
</context>
<context>
    <name>pegelwerk::ExportDialog</name>
    <message>
        <source>GeoPackage</source>
        <translation>GeoPackage</translation>
    </message>
    <message>
        <source>One file for a GIS. The model can be imported again without loss.</source>
        <translation>Eine Datei für ein GIS. Das Modell lässt sich verlustfrei wieder importieren.</translation>
    </message>
    <message>
        <source>Shapefiles</source>
        <translation>Shapefiles</translation>
    </message>
    <message>
        <source>A shapefile for each layer. Long names and texts are cut.</source>
        <translation>Ein Shapefile je Layer. Lange Namen und Texte werden gekürzt.</translation>
    </message>
    <message>
        <source>DXF drawing</source>
        <translation>DXF-Zeichnung</translation>
    </message>
    <message>
        <source>For CAD: shapes and labels in metres, without attributes.</source>
        <translation>Für CAD: Geometrien und Beschriftungen in Metern, ohne Attribute.</translation>
    </message>
    <message>
        <source>KML</source>
        <translation>KML</translation>
    </message>
    <message>
        <source>For Google Earth. The project needs a coordinate system.</source>
        <translation>Für Google Earth. Das Projekt braucht ein Koordinatensystem.</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>A sheet for each table, without shapes.</source>
        <translation>Ein Blatt je Tabelle, ohne Geometrien.</translation>
    </message>
    <message>
        <source>CSV tables</source>
        <translation>CSV-Tabellen</translation>
    </message>
    <message>
        <source>A file for each table, in the notation of the program&apos;s language.</source>
        <translation>Eine Datei je Tabelle, in der Schreibweise der Programmsprache.</translation>
    </message>
    <message>
        <source>Maps as GeoTIFF and ASCII grid</source>
        <translation>Karten als GeoTIFF und ASCII-Grid</translation>
    </message>
    <message>
        <source>A folder with every map and its style for QGIS.</source>
        <translation>Ein Ordner mit allen Karten und ihren Stilen für QGIS.</translation>
    </message>
    <message>
        <source>The &amp;model</source>
        <translation>Das &amp;Modell</translation>
    </message>
    <message>
        <source>The levels at the &amp;receivers</source>
        <translation>Die &amp;Pegel an den Immissionsorten</translation>
    </message>
    <message>
        <source>Contour &amp;lines and bands</source>
        <translation>&amp;Isophonen und Isophonenbänder</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>&amp;Wählen …</translation>
    </message>
    <message>
        <source>&amp;To:</source>
        <translation>&amp;Ziel:</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Format:</translation>
    </message>
    <message>
        <source>Content:</source>
        <translation>Inhalt:</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Wird geschrieben …</translation>
    </message>
    <message>
        <source>Results can be exported once their calculation is complete.</source>
        <translation>Ergebnisse lassen sich exportieren, sobald ihre Berechnung abgeschlossen ist.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Replace these files?</source>
        <translation>Diese Dateien ersetzen?</translation>
    </message>
</context>
<context>
    <name>pegelwerk::HeightPanel</name>
    <message>
        <source>Z is an elevation above sea level</source>
        <translation>Z ist eine absolute Höhe (über dem Meer)</translation>
    </message>
    <message>
        <source>Z is a height above the ground</source>
        <translation>Z ist eine Höhe über Gelände</translation>
    </message>
    <message>
        <source>Do not use Z</source>
        <translation>Z nicht verwenden</translation>
    </message>
    <message>
        <source>Height above the ground:</source>
        <translation>Höhe über Gelände:</translation>
    </message>
    <message>
        <source>Elevation:</source>
        <translation>Absolute Höhe:</translation>
    </message>
    <message>
        <source>Number of storeys:</source>
        <translation>Geschosszahl:</translation>
    </message>
    <message>
        <source>Height of a storey:</source>
        <translation>Geschosshöhe:</translation>
    </message>
    <message>
        <source>Default height:</source>
        <translation>Standardhöhe:</translation>
    </message>
    <message>
        <source>Z runs from %1 to %2 m in the file.</source>
        <translation>Z reicht in der Datei von %1 bis %2 m.</translation>
    </message>
    <message>
        <source>Objects that take the default height: %1</source>
        <translation>Objekte, die die Standardhöhe erhalten: %1</translation>
    </message>
</context>
<context>
    <name>pegelwerk::ImportDialog</name>
    <message>
        <source>Local metres, as they stand</source>
        <translation>Lokale Meter, unverändert</translation>
    </message>
    <message>
        <source>Mappings (*.json)</source>
        <translation>Zuordnungen (*.json)</translation>
    </message>
    <message>
        <source>As the file says: %1</source>
        <translation>Laut Datei: %1</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Laut Datei</translation>
    </message>
    <message>
        <source>Another system…</source>
        <translation>Anderes System …</translation>
    </message>
    <message>
        <source>Load Mapping</source>
        <translation>Zuordnung laden</translation>
    </message>
    <message>
        <source>Save Mapping</source>
        <translation>Zuordnung speichern</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>&amp;Höhe</translation>
    </message>
    <message>
        <source>Col&amp;umns</source>
        <translation>&amp;Spalten</translation>
    </message>
    <message>
        <source>&amp;More</source>
        <translation>&amp;Weiteres</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen …</translation>
    </message>
    <message>
        <source>The file names none. Choose…</source>
        <translation>Die Datei nennt keines. Wählen …</translation>
    </message>
    <message>
        <source>&amp;File:</source>
        <translation>&amp;Datei:</translation>
    </message>
    <message>
        <source>Format:</source>
        <translation>Format:</translation>
    </message>
    <message>
        <source>Import &amp;as:</source>
        <translation>Importieren &amp;als:</translation>
    </message>
    <message>
        <source>&amp;Layers:</source>
        <translation>&amp;Layer:</translation>
    </message>
    <message>
        <source>C&amp;oordinates:</source>
        <translation>&amp;Koordinaten:</translation>
    </message>
    <message>
        <source>A&amp;rea:</source>
        <translation>&amp;Bereich:</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>What the preview shows now</source>
        <translation>Jetziger Ausschnitt der Vorschau</translation>
    </message>
    <message>
        <source>What the plan shows</source>
        <translation>Ausschnitt des Lageplans</translation>
    </message>
    <message>
        <source>Loa&amp;d Mapping…</source>
        <translation>&amp;Zuordnung laden …</translation>
    </message>
    <message>
        <source>&amp;Save Mapping…</source>
        <translation>Zuordnung s&amp;peichern …</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Choose a File, or Several Tiles</source>
        <translation>Eine Datei oder mehrere Kacheln wählen</translation>
    </message>
    <message>
        <source>Geodata and tables</source>
        <translation>Geodaten und Tabellen</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Choose a file: a shapefile, GeoPackage, DXF, ALKIS, CityGML, OpenStreetMap, XPlanGML, terrain model or table.</source>
        <translation>Wählen Sie eine Datei: Shapefile, GeoPackage, DXF, ALKIS, CityGML, OpenStreetMap, XPlanGML, Geländemodell oder Tabelle.</translation>
    </message>
    <message>
        <source>Choose what to import it as.</source>
        <translation>Wählen Sie, als was die Datei importiert werden soll.</translation>
    </message>
    <message>
        <source>Tick the layers to import.</source>
        <translation>Kreuzen Sie die Layer an, die importiert werden sollen.</translation>
    </message>
    <message>
        <source>There is not enough memory. Choose a smaller area.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus. Wählen Sie einen kleineren Bereich.</translation>
    </message>
    <message>
        <source>Say under Height what the file&apos;s Z means.</source>
        <translation>Geben Sie unter „Höhe“ an, was das Z der Datei bedeutet.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
</context>
<context>
    <name>pegelwerk::ImportPreview</name>
    <message>
        <source>Terrain cells: %1</source>
        <translation>Geländezellen: %1</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>What is repaired or skipped</source>
        <translation>Was repariert oder übersprungen wird</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen …</translation>
    </message>
    <message>
        <source>Ready to import. %1.</source>
        <translation>Bereit zum Import. %1.</translation>
    </message>
    <message>
        <source>Skipped: %1.</source>
        <translation>Übersprungen: %1.</translation>
    </message>
    <message>
        <source>Outside the area or the filter: %1.</source>
        <translation>Außerhalb des Bereichs oder Filters: %1.</translation>
    </message>
    <message>
        <source>Skipped (%1): %2</source>
        <translation>Übersprungen (%1): %2</translation>
    </message>
    <message>
        <source>Repaired (%1): %2</source>
        <translation>Repariert (%1): %2</translation>
    </message>
    <message>
        <source>Default taken (%1): %2</source>
        <translation>Standardwert verwendet (%1): %2</translation>
    </message>
    <message>
        <source>Nothing had to be repaired or skipped.</source>
        <translation>Nichts musste repariert oder übersprungen werden.</translation>
    </message>
</context>
<context>
    <name>pegelwerk::OptionPanel</name>
    <message>
        <source>Replace objects with the same id</source>
        <translation>Objekte mit gleicher Kennung ersetzen</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Laut Datei</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Zentimeter</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Millimeter</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>Easting first</source>
        <translation>Rechtswert zuerst</translation>
    </message>
    <message>
        <source>Northing first</source>
        <translation>Hochwert zuerst</translation>
    </message>
    <message>
        <source>values, separated by semicolons</source>
        <translation>Werte, durch Semikolon getrennt</translation>
    </message>
    <message>
        <source>The most by which thinned terrain may depart from the file&apos;s. 0 keeps every point.</source>
        <translation>So weit darf das ausgedünnte Gelände höchstens von dem der Datei abweichen. 0 behält jeden Punkt.</translation>
    </message>
    <message>
        <source>Terrain height error:</source>
        <translation>Höhenfehler des Geländes:</translation>
    </message>
    <message>
        <source>Only where the column:</source>
        <translation>Nur wo die Spalte:</translation>
    </message>
    <message>
        <source>has one of:</source>
        <translation>einen dieser Werte hat:</translation>
    </message>
    <message>
        <source>Unit of the drawing:</source>
        <translation>Einheit der Zeichnung:</translation>
    </message>
    <message>
        <source>Order of the axes:</source>
        <translation>Achsenreihenfolge:</translation>
    </message>
    <message>
        <source>Code page:</source>
        <translation>Zeichenkodierung:</translation>
    </message>
</context>
</TS>
