<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written sample data, not a museum's catalogue. It may hold mistakes: do not cite it.
     Accession numbers are made up. -->
<records xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
<oai_dc:dc>
  <dc:title>Mona Lisa</dc:title><dc:title>La Joconde</dc:title>
  <dc:creator>Leonardo da Vinci</dc:creator>
  <dc:subject>Portraits</dc:subject><dc:subject>Women</dc:subject><dc:subject>Renaissance</dc:subject>
  <dc:description>A Florentine woman sits with folded hands before a hazy landscape. The outlines of her face melt into shadow.</dc:description>
  <dc:date>c. 1503-1519</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on poplar panel</dc:format>
  <dc:identifier>SAMPLE-E001</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Florence</dc:coverage>
  <dc:rights>Musée du Louvre</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>The Birth of Venus</dc:title>
  <dc:creator>Botticelli, Sandro</dc:creator>
  <dc:subject>Mythology</dc:subject><dc:subject>Renaissance</dc:subject>
  <dc:description>The winds blow the goddess ashore on a shell, and an attendant waits with a cloak.</dc:description>
  <dc:date>ca. 1485</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>tempera on canvas</dc:format>
  <dc:identifier>SAMPLE-E002</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Florence</dc:coverage>
  <dc:rights>Gallerie degli Uffizi</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>The Arnolfini Portrait</dc:title>
  <dc:creator>Eyck, Jan van</dc:creator>
  <dc:subject>Portraits</dc:subject><dc:subject>Interiors</dc:subject><dc:subject>Mirrors</dc:subject>
  <dc:description>A merchant and a woman join hands in a furnished room. A convex mirror behind them shows two more people in the doorway.</dc:description>
  <dc:date>1434</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on oak panel</dc:format>
  <dc:identifier>SAMPLE-E003</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>lat</dc:language>
  <dc:coverage>Bruges</dc:coverage>
  <dc:rights>National Gallery, London</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>The Garden of Earthly Delights</dc:title>
  <dc:creator>Bosch, Hieronymus</dc:creator>
  <dc:subject>Triptychs</dc:subject><dc:subject>Paradise</dc:subject><dc:subject>Hell</dc:subject>
  <dc:description>Three panels lead from Eden through a park of naked revellers to a hell lit by fires.</dc:description>
  <dc:date>between 1490 and 1510</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on oak panels</dc:format>
  <dc:identifier>SAMPLE-E004</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Netherlands</dc:coverage>
  <dc:rights>Museo del Prado</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>The Hunters in the Snow</dc:title>
  <dc:creator>Bruegel, Pieter, the Elder</dc:creator>
  <dc:subject>Landscapes</dc:subject><dc:subject>Winter</dc:subject><dc:subject>Dogs</dc:subject>
  <dc:description>Tired hunters and their dogs reach a hill above a village where people skate on frozen ponds.</dc:description>
  <dc:date>1565</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on panel</dc:format>
  <dc:identifier>SAMPLE-E005</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Flanders</dc:coverage>
  <dc:rights>Kunsthistorisches Museum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Las Meninas</dc:title>
  <dc:creator>Velázquez, Diego</dc:creator>
  <dc:subject>Portraits</dc:subject><dc:subject>Court life</dc:subject><dc:subject>Mirrors</dc:subject>
  <dc:description>The painter stands at his easel beside a young princess and her attendants. The king and queen appear only as a reflection.</dc:description>
  <dc:date>1656</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on canvas</dc:format>
  <dc:identifier>SAMPLE-E006</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Madrid</dc:coverage>
  <dc:rights>Museo del Prado</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>The Night Watch</dc:title><dc:title>De Nachtwacht</dc:title>
  <dc:creator>Rembrandt van Rijn</dc:creator>
  <dc:subject>Group portraits</dc:subject><dc:subject>Militia</dc:subject><dc:subject>Baroque</dc:subject>
  <dc:description>A civic guard company is caught at the moment of setting off, instead of posing in rows.</dc:description>
  <dc:date>1642</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on canvas</dc:format>
  <dc:identifier>SAMPLE-E007</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Amsterdam</dc:coverage>
  <dc:rights>Rijksmuseum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Girl with a Pearl Earring</dc:title>
  <dc:creator>Vermeer, Johannes</dc:creator>
  <dc:subject>Women</dc:subject><dc:subject>Jewellery</dc:subject>
  <dc:description>A girl in a blue and yellow headcloth turns towards us out of the dark.</dc:description>
  <dc:date>circa 1665</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on canvas</dc:format>
  <dc:identifier>SAMPLE-E008</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Delft</dc:coverage>
  <dc:rights>Mauritshuis</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Liberty Leading the People</dc:title><dc:title>La Liberté guidant le peuple</dc:title>
  <dc:creator>Delacroix, Eugène</dc:creator>
  <dc:subject>Revolutions</dc:subject><dc:subject>Allegory</dc:subject><dc:subject>Romanticism</dc:subject>
  <dc:description>A woman holding the tricolour leads armed Parisians over a barricade during the July Revolution.</dc:description>
  <dc:date>1830</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on canvas</dc:format>
  <dc:identifier>SAMPLE-E009</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Paris</dc:coverage>
  <dc:rights>Musée du Louvre</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>The Fighting Temeraire</dc:title>
  <dc:creator>Turner, J. M. W.</dc:creator>
  <dc:subject>Ships</dc:subject><dc:subject>Sunsets</dc:subject><dc:subject>Rivers</dc:subject>
  <dc:description>A steam tug tows a pale old warship upriver to be broken up.</dc:description>
  <dc:date>1839</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on canvas</dc:format>
  <dc:identifier>SAMPLE-E010</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>River Thames</dc:coverage>
  <dc:rights>National Gallery, London</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Impression, Sunrise</dc:title><dc:title>Impression, soleil levant</dc:title>
  <dc:creator>Monet, Claude</dc:creator>
  <dc:subject>Harbours</dc:subject><dc:subject>Boats</dc:subject><dc:subject>Impressionism</dc:subject>
  <dc:description>An orange sun hangs in the blue mist of a port. A critic's joke about the title gave the Impressionists their name.</dc:description>
  <dc:date>1872</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on canvas</dc:format>
  <dc:identifier>SAMPLE-E011</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Le Havre</dc:coverage>
  <dc:rights>Musée Marmottan Monet</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>A Sunday on La Grande Jatte</dc:title>
  <dc:creator>Seurat, Georges</dc:creator>
  <dc:subject>Parks</dc:subject><dc:subject>Leisure</dc:subject><dc:subject>Pointillism</dc:subject>
  <dc:description>People rest and stroll on an island in the Seine, all built up from small dots of colour.</dc:description>
  <dc:date>1884-86</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on canvas</dc:format>
  <dc:identifier>SAMPLE-E012</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Paris</dc:coverage>
  <dc:rights>Art Institute of Chicago</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>The Starry Night</dc:title>
  <dc:creator>Gogh, Vincent van</dc:creator>
  <dc:subject>Landscapes</dc:subject><dc:subject>Night</dc:subject><dc:subject>Stars</dc:subject>
  <dc:description>A swirling sky rolls over a quiet village, with a cypress rising in the foreground.</dc:description>
  <dc:date>June 1889</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on canvas</dc:format>
  <dc:identifier>SAMPLE-E013</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Saint-Rémy-de-Provence</dc:coverage>
  <dc:rights>Museum of Modern Art, New York</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Mont Sainte-Victoire</dc:title>
  <dc:creator>Cézanne, Paul</dc:creator>
  <dc:subject>Landscapes</dc:subject><dc:subject>Mountains</dc:subject>
  <dc:description>One of many views of the mountain near Aix, assembled from patches of green, ochre and blue.</dc:description>
  <dc:date>early 20th century</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on canvas</dc:format>
  <dc:identifier>SAMPLE-E014</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Provence</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>The Scream</dc:title><dc:title>Skrik</dc:title>
  <dc:creator>Munch, Edvard</dc:creator>
  <dc:subject>Anxiety</dc:subject><dc:subject>Expressionism</dc:subject>
  <dc:description>A figure clutches its head on a path above a fjord under a red sky.</dc:description>
  <dc:date>1893</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>tempera and crayon on cardboard</dc:format>
  <dc:identifier>SAMPLE-E015</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Oslo</dc:coverage>
  <dc:rights>Nasjonalmuseet, Oslo</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>The Kiss</dc:title><dc:title>Der Kuss</dc:title>
  <dc:creator>Klimt, Gustav</dc:creator>
  <dc:subject>Lovers</dc:subject><dc:subject>Art Nouveau</dc:subject>
  <dc:description>A couple wrapped in patterned gold embrace at the edge of a flowering meadow.</dc:description>
  <dc:date>1907-1908</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil and gold leaf on canvas</dc:format>
  <dc:identifier>SAMPLE-E016</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Vienna</dc:coverage>
  <dc:rights>Belvedere, Vienna</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Guernica</dc:title>
  <dc:creator>Picasso, Pablo</dc:creator>
  <dc:subject>War</dc:subject><dc:subject>Horses</dc:subject><dc:subject>Cubism</dc:subject>
  <dc:description>A mural-sized protest in black, white and grey against the bombing of a Basque town.</dc:description>
  <dc:date>1937</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on canvas</dc:format>
  <dc:identifier>SAMPLE-E017</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Spain</dc:coverage>
  <dc:rights>Museo Reina Sofía</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>The Two Fridas</dc:title><dc:title>Las dos Fridas</dc:title>
  <dc:creator>Kahlo, Frida</dc:creator>
  <dc:subject>Self-portraits</dc:subject><dc:subject>Women</dc:subject>
  <dc:description>Two versions of the artist hold hands, their exposed hearts joined by a blood vessel.</dc:description>
  <dc:date>1939</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>oil on canvas</dc:format>
  <dc:identifier>SAMPLE-E018</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Mexico</dc:coverage>
  <dc:rights>Museo de Arte Moderno, Mexico City</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Melencolia I</dc:title>
  <dc:creator>Dürer, Albrecht</dc:creator>
  <dc:subject>Allegory</dc:subject><dc:subject>Geometry</dc:subject><dc:subject>Renaissance</dc:subject>
  <dc:description>A winged figure broods among idle tools, a polyhedron and a magic square.</dc:description>
  <dc:date>1514</dc:date>
  <dc:type>Print</dc:type>
  <dc:format>engraving</dc:format>
  <dc:identifier>SAMPLE-E019</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Nuremberg</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>David</dc:title>
  <dc:creator>Michelangelo Buonarroti</dc:creator>
  <dc:subject>Bible</dc:subject><dc:subject>Renaissance</dc:subject>
  <dc:description>The young shepherd stands with a sling over his shoulder, carved from a block that others had abandoned.</dc:description>
  <dc:date>1501-1504</dc:date>
  <dc:type>Sculpture</dc:type>
  <dc:format>marble</dc:format>
  <dc:identifier>SAMPLE-E020</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Florence</dc:coverage>
  <dc:rights>Galleria dell'Accademia, Florence</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>The Thinker</dc:title><dc:title>Le Penseur</dc:title>
  <dc:creator>Rodin, Auguste</dc:creator>
  <dc:subject>Men</dc:subject><dc:subject>Poets</dc:subject>
  <dc:description>The seated figure began as Dante looking down from The Gates of Hell.</dc:description>
  <dc:date>modelled 1880, enlarged 1904</dc:date>
  <dc:type>Sculpture</dc:type>
  <dc:format>bronze</dc:format>
  <dc:identifier>SAMPLE-E021</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Paris</dc:coverage>
  <dc:rights>Musée Rodin</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Venus de Milo</dc:title>
  <dc:subject>Mythology</dc:subject><dc:subject>Hellenistic art</dc:subject>
  <dc:description>The armless goddess, usually taken to be Aphrodite, was found on an Aegean island in 1820.</dc:description>
  <dc:date>2nd century BC</dc:date>
  <dc:type>Sculpture</dc:type>
  <dc:format>marble</dc:format>
  <dc:identifier>SAMPLE-E022</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Melos</dc:coverage><dc:coverage>Greece</dc:coverage>
  <dc:rights>Musée du Louvre</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Bust of Nefertiti</dc:title>
  <dc:creator>Thutmose (attributed)</dc:creator>
  <dc:subject>Queens</dc:subject><dc:subject>Portraits</dc:subject>
  <dc:description>The queen wears a tall blue crown. The bust was found in a sculptor's workshop, with only one eye inlaid.</dc:description>
  <dc:date>c. 1345 BCE</dc:date>
  <dc:type>Sculpture</dc:type>
  <dc:format>limestone and painted stucco</dc:format>
  <dc:identifier>SAMPLE-E023</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Amarna</dc:coverage><dc:coverage>Egypt</dc:coverage>
  <dc:rights>Neues Museum, Berlin</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Mask of Tutankhamun</dc:title>
  <dc:subject>Pharaohs</dc:subject><dc:subject>Masks</dc:subject><dc:subject>Burial</dc:subject>
  <dc:description>The mask covered the head of the king's mummy. A protective spell is engraved across the back.</dc:description>
  <dc:date>14th century BCE</dc:date>
  <dc:type>Metalwork</dc:type>
  <dc:format>gold, glass and stone inlay</dc:format>
  <dc:identifier>SAMPLE-E024</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>egy</dc:language>
  <dc:coverage>Valley of the Kings</dc:coverage><dc:coverage>Egypt</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Rosetta Stone</dc:title>
  <dc:subject>Writing</dc:subject><dc:subject>Decrees</dc:subject><dc:subject>Hieroglyphs</dc:subject>
  <dc:description>One priestly decree is cut in hieroglyphs, Demotic and Greek, which let scholars begin to read ancient Egyptian.</dc:description>
  <dc:date>196 BC</dc:date>
  <dc:type>Inscription</dc:type>
  <dc:format>granodiorite</dc:format>
  <dc:identifier>SAMPLE-E025</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>egy</dc:language><dc:language>grc</dc:language>
  <dc:coverage>Egypt</dc:coverage>
  <dc:rights>British Museum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Stele of the Laws of Hammurabi</dc:title>
  <dc:subject>Law</dc:subject><dc:subject>Kings</dc:subject><dc:subject>Cuneiform</dc:subject>
  <dc:description>The king stands before the sun god above columns of legal rulings.</dc:description>
  <dc:date>about 1750 BC</dc:date>
  <dc:type>Inscription</dc:type>
  <dc:format>basalt</dc:format>
  <dc:identifier>SAMPLE-E026</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>akk</dc:language>
  <dc:coverage>Babylon</dc:coverage><dc:coverage>Susa</dc:coverage>
  <dc:rights>Musée du Louvre</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Sutton Hoo helmet</dc:title>
  <dc:subject>Armour</dc:subject><dc:subject>Burial</dc:subject><dc:subject>Dragons</dc:subject>
  <dc:description>Pieced together from fragments found in a ship burial. Its eyebrows, nose and moustache also form a flying beast.</dc:description>
  <dc:date>early 7th century</dc:date>
  <dc:type>Metalwork</dc:type>
  <dc:format>iron and tinned copper alloy</dc:format>
  <dc:identifier>SAMPLE-E027</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Suffolk</dc:coverage><dc:coverage>England</dc:coverage>
  <dc:rights>British Museum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Bayeux Tapestry</dc:title>
  <dc:subject>War</dc:subject><dc:subject>Ships</dc:subject><dc:subject>Horses</dc:subject>
  <dc:description>A long embroidered strip with short captions tells how William of Normandy conquered England.</dc:description>
  <dc:date>1070s</dc:date>
  <dc:type>Textile</dc:type>
  <dc:format>wool embroidery on linen</dc:format>
  <dc:identifier>SAMPLE-E028</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>lat</dc:language>
  <dc:coverage>England</dc:coverage><dc:coverage>Normandy</dc:coverage>
  <dc:rights>City of Bayeux</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Book of Kells</dc:title>
  <dc:subject>Bible</dc:subject><dc:subject>Illumination</dc:subject><dc:subject>Calligraphy</dc:subject>
  <dc:description>A copy of the four Gospels whose initials grow into whole pages of interlace and animals.</dc:description>
  <dc:date>c. 800</dc:date>
  <dc:type>Manuscript</dc:type>
  <dc:format>ink and pigments on vellum</dc:format>
  <dc:identifier>SAMPLE-E029</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>lat</dc:language>
  <dc:coverage>Ireland</dc:coverage><dc:coverage>Iona</dc:coverage>
  <dc:rights>Trinity College Dublin</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Très Riches Heures du Duc de Berry</dc:title>
  <dc:creator>Limbourg brothers</dc:creator>
  <dc:subject>Books of hours</dc:subject><dc:subject>Seasons</dc:subject><dc:subject>Castles</dc:subject>
  <dc:description>The calendar of this prayer book shows the work and pleasures of each month in front of the duke's castles.</dc:description>
  <dc:date>15th century</dc:date>
  <dc:type>Manuscript</dc:type>
  <dc:format>pigments and gold on vellum</dc:format>
  <dc:identifier>SAMPLE-E030</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>lat</dc:language>
  <dc:coverage>France</dc:coverage>
  <dc:rights>Musée Condé</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Gutenberg Bible</dc:title>
  <dc:creator>Gutenberg, Johannes (printer)</dc:creator>
  <dc:subject>Bible</dc:subject><dc:subject>Printing</dc:subject><dc:subject>Movable type</dc:subject>
  <dc:description>The first large book printed in Europe from metal type, in two columns of mostly forty-two lines.</dc:description>
  <dc:date>ca. 1455</dc:date>
  <dc:type>Book</dc:type>
  <dc:format>letterpress on paper</dc:format>
  <dc:identifier>SAMPLE-E031</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>lat</dc:language>
  <dc:coverage>Mainz</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Mr. William Shakespeares Comedies, Histories, &amp; Tragedies</dc:title><dc:title>First Folio</dc:title>
  <dc:creator>Shakespeare, William</dc:creator>
  <dc:subject>Drama</dc:subject><dc:subject>Printing</dc:subject>
  <dc:description>Two fellow actors gathered thirty-six plays, half of which had never been printed.</dc:description>
  <dc:publisher>Isaac Jaggard and Edward Blount</dc:publisher>
  <dc:date>1623</dc:date>
  <dc:type>Book</dc:type>
  <dc:format>letterpress, folio</dc:format>
  <dc:identifier>SAMPLE-E032</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>eng</dc:language>
  <dc:coverage>London</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>The Birds of America</dc:title>
  <dc:creator>Audubon, John James</dc:creator>
  <dc:subject>Birds</dc:subject><dc:subject>Natural history</dc:subject>
  <dc:description>Each of the 435 plates shows its birds at life size, the tallest bending to fit the sheet.</dc:description>
  <dc:date>1827-1838</dc:date>
  <dc:type>Book</dc:type>
  <dc:format>hand-coloured etching and aquatint</dc:format>
  <dc:identifier>SAMPLE-E033</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>en</dc:language>
  <dc:coverage>North America</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Head of a ruler of Ife</dc:title>
  <dc:subject>Kings</dc:subject><dc:subject>Portraits</dc:subject><dc:subject>Yoruba art</dc:subject>
  <dc:description>A calm, lifelike head cast by the lost-wax method wears a beaded crown. Fine lines run down the face.</dc:description>
  <dc:date>14th-15th century</dc:date>
  <dc:type>Sculpture</dc:type>
  <dc:format>brass</dc:format>
  <dc:identifier>SAMPLE-E034</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Ife</dc:coverage><dc:coverage>Nigeria</dc:coverage>
  <dc:rights>British Museum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Aztec Sun Stone</dc:title><dc:title>Piedra del Sol</dc:title>
  <dc:subject>Calendars</dc:subject><dc:subject>Sun</dc:subject><dc:subject>Mexica art</dc:subject>
  <dc:description>Rings of day signs surround a central face and the emblems of earlier world ages.</dc:description>
  <dc:date>early 16th century</dc:date>
  <dc:type>Sculpture</dc:type>
  <dc:format>basalt</dc:format>
  <dc:identifier>SAMPLE-E035</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Tenochtitlan</dc:coverage><dc:coverage>Mexico</dc:coverage>
  <dc:rights>Museo Nacional de Antropología, Mexico City</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Ardabil Carpet</dc:title>
  <dc:creator>Maqsud of Kashan</dc:creator>
  <dc:subject>Carpets</dc:subject><dc:subject>Islamic art</dc:subject><dc:subject>Safavid dynasty</dc:subject>
  <dc:description>A golden medallion and two hanging lamps lie on a dark blue field of flowers. A woven inscription gives the date.</dc:description>
  <dc:date>1539-40</dc:date>
  <dc:type>Textile</dc:type>
  <dc:format>wool pile on silk</dc:format>
  <dc:identifier>SAMPLE-E036</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>fas</dc:language>
  <dc:coverage>Iran</dc:coverage>
  <dc:rights>Victoria and Albert Museum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Shahnama of Shah Tahmasp</dc:title>
  <dc:creator>Firdawsi</dc:creator>
  <dc:subject>Epic poetry</dc:subject><dc:subject>Kings</dc:subject><dc:subject>Islamic art</dc:subject>
  <dc:description>This royal copy of the Persian Book of Kings held 258 paintings. Its leaves are now divided among many collections.</dc:description>
  <dc:date>1520s-1530s</dc:date>
  <dc:type>Manuscript</dc:type>
  <dc:format>opaque watercolour, ink and gold on paper</dc:format>
  <dc:identifier>SAMPLE-E037</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>fa</dc:language>
  <dc:coverage>Tabriz</dc:coverage><dc:coverage>Iran</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Blue Qur'an</dc:title>
  <dc:subject>Calligraphy</dc:subject><dc:subject>Islamic art</dc:subject>
  <dc:description>Angular Kufic script runs in gold across deep blue leaves. Where the book was made is still debated.</dc:description>
  <dc:date>late 9th to mid 10th century</dc:date>
  <dc:type>Manuscript</dc:type>
  <dc:format>gold on dyed parchment</dc:format>
  <dc:identifier>SAMPLE-E038</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>ara</dc:language>
  <dc:coverage>North Africa</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Lion Capital of Ashoka</dc:title>
  <dc:subject>Lions</dc:subject><dc:subject>Buddhism</dc:subject><dc:subject>Maurya dynasty</dc:subject>
  <dc:description>Four lions stand back to back on a drum carved with wheels and animals. India took it as its state emblem.</dc:description>
  <dc:date>c. 250 BCE</dc:date>
  <dc:type>Sculpture</dc:type>
  <dc:format>polished sandstone</dc:format>
  <dc:identifier>SAMPLE-E039</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Sarnath</dc:coverage><dc:coverage>India</dc:coverage>
  <dc:rights>Sarnath Museum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Shiva as Lord of the Dance</dc:title><dc:title>Nataraja</dc:title>
  <dc:subject>Hinduism</dc:subject><dc:subject>Dance</dc:subject>
  <dc:description>The god dances in a ring of flames, with a drum in one hand and fire in another.</dc:description>
  <dc:date>Chola period, 11th century</dc:date>
  <dc:type>Sculpture</dc:type>
  <dc:format>bronze</dc:format>
  <dc:identifier>SAMPLE-E040</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Tamil Nadu</dc:coverage><dc:coverage>India</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Standing Buddha from Gandhara</dc:title>
  <dc:subject>Buddhism</dc:subject><dc:subject>Kushan dynasty</dc:subject>
  <dc:description>The wavy hair and heavy folds of the robe show how local carvers drew on Greek and Roman sculpture.</dc:description>
  <dc:date>2nd-3rd century AD</dc:date>
  <dc:type>Sculpture</dc:type>
  <dc:format>schist</dc:format>
  <dc:identifier>SAMPLE-E041</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Gandhara</dc:coverage><dc:coverage>Pakistan</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Jahangir Preferring a Sufi Shaikh to Kings</dc:title>
  <dc:creator>Bichitr</dc:creator>
  <dc:subject>Emperors</dc:subject><dc:subject>Allegory</dc:subject><dc:subject>Mughal painting</dc:subject>
  <dc:description>Enthroned on an hourglass, the emperor hands a book to a holy man while other rulers wait below.</dc:description>
  <dc:date>c. 1615-18</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>opaque watercolour, ink and gold on paper</dc:format>
  <dc:identifier>SAMPLE-E042</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>fas</dc:language>
  <dc:coverage>India</dc:coverage>
  <dc:rights>Freer Gallery of Art</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Head of Jayavarman VII</dc:title>
  <dc:subject>Kings</dc:subject><dc:subject>Buddhism</dc:subject><dc:subject>Khmer art</dc:subject>
  <dc:description>The builder of the Bayon is shown without a crown, meditating with lowered eyes.</dc:description>
  <dc:date>late 12th or early 13th century</dc:date>
  <dc:type>Sculpture</dc:type>
  <dc:format>sandstone</dc:format>
  <dc:identifier>SAMPLE-E043</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Angkor</dc:coverage><dc:coverage>Cambodia</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Prajnaparamita of Java</dc:title>
  <dc:subject>Buddhism</dc:subject><dc:subject>Goddesses</dc:subject>
  <dc:description>The goddess of wisdom sits on a lotus with her hands in the gesture of teaching.</dc:description>
  <dc:date>13th century</dc:date>
  <dc:type>Sculpture</dc:type>
  <dc:format>andesite</dc:format>
  <dc:identifier>SAMPLE-E044</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>East Java</dc:coverage><dc:coverage>Indonesia</dc:coverage>
  <dc:rights>Museum Nasional, Jakarta</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Ngoc Lu drum</dc:title><dc:title>Trống đồng Ngọc Lũ</dc:title>
  <dc:subject>Musical instruments</dc:subject><dc:subject>Boats</dc:subject><dc:subject>Dong Son culture</dc:subject>
  <dc:description>Bands of dancers, deer and birds circle the star at the centre of the drumhead.</dc:description>
  <dc:date>3rd-2nd century BCE</dc:date>
  <dc:type>Metalwork</dc:type>
  <dc:format>bronze</dc:format>
  <dc:identifier>SAMPLE-E045</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Vietnam</dc:coverage>
  <dc:rights>Vietnam National Museum of History</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Under the Wave off Kanagawa</dc:title><dc:title>The Great Wave</dc:title><dc:title>神奈川沖浪裏</dc:title>
  <dc:creator>Katsushika Hokusai</dc:creator>
  <dc:subject>Waves</dc:subject><dc:subject>Boats</dc:subject><dc:subject>Mountains</dc:subject><dc:subject>Ukiyo-e</dc:subject>
  <dc:description>A wave curls over three boats and dwarfs Mount Fuji in the distance.</dc:description>
  <dc:date>c. 1831</dc:date>
  <dc:type>Print</dc:type>
  <dc:format>colour woodblock print</dc:format>
  <dc:identifier>SAMPLE-E046</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>jpn</dc:language>
  <dc:relation>Thirty-six Views of Mount Fuji</dc:relation>
  <dc:coverage>Japan</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Fine Wind, Clear Morning</dc:title><dc:title>Red Fuji</dc:title><dc:title>凱風快晴</dc:title>
  <dc:creator>Katsushika Hokusai</dc:creator>
  <dc:subject>Mountains</dc:subject><dc:subject>Landscapes</dc:subject><dc:subject>Ukiyo-e</dc:subject>
  <dc:description>The slopes of Fuji turn red at dawn beneath rows of thin cloud.</dc:description>
  <dc:date>early 1830s</dc:date>
  <dc:type>Print</dc:type>
  <dc:format>colour woodblock print</dc:format>
  <dc:identifier>SAMPLE-E047</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>jpn</dc:language>
  <dc:relation>Thirty-six Views of Mount Fuji</dc:relation>
  <dc:coverage>Japan</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Sudden Shower over Shin-Ōhashi Bridge and Atake</dc:title>
  <dc:creator>Utagawa Hiroshige</dc:creator>
  <dc:subject>Rain</dc:subject><dc:subject>Bridges</dc:subject><dc:subject>Ukiyo-e</dc:subject>
  <dc:description>People hurry across a wooden bridge through fine lines of rain. Van Gogh later copied the design in oils.</dc:description>
  <dc:date>1857</dc:date>
  <dc:type>Print</dc:type>
  <dc:format>colour woodblock print</dc:format>
  <dc:identifier>SAMPLE-E048</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>ja</dc:language>
  <dc:relation>One Hundred Famous Views of Edo</dc:relation>
  <dc:coverage>Edo</dc:coverage><dc:coverage>Japan</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Pine Trees</dc:title><dc:title>松林図屏風</dc:title>
  <dc:creator>Hasegawa Tōhaku</dc:creator>
  <dc:subject>Trees</dc:subject><dc:subject>Mist</dc:subject><dc:subject>Ink painting</dc:subject>
  <dc:description>Groups of pines come and go in a mist that is only the bare paper.</dc:description>
  <dc:date>late 16th century</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>pair of folding screens, ink on paper</dc:format>
  <dc:identifier>SAMPLE-E049</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Japan</dc:coverage>
  <dc:rights>Tokyo National Museum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Irises</dc:title><dc:title>燕子花図屏風</dc:title>
  <dc:creator>Ogata Kōrin</dc:creator>
  <dc:subject>Flowers</dc:subject><dc:subject>Rinpa school</dc:subject>
  <dc:description>Clumps of blue irises repeat across gold, recalling an episode of the Tales of Ise.</dc:description>
  <dc:date>Edo period, early 18th century</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>pair of folding screens, colour and gold on paper</dc:format>
  <dc:identifier>SAMPLE-E050</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Kyoto</dc:coverage><dc:coverage>Japan</dc:coverage>
  <dc:rights>Nezu Museum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Tale of Genji Scrolls</dc:title><dc:title>源氏物語絵巻</dc:title>
  <dc:subject>Court life</dc:subject><dc:subject>Literature</dc:subject><dc:subject>Calligraphy</dc:subject>
  <dc:description>The oldest surviving pictures for Murasaki Shikibu's novel look down into rooms drawn without their roofs.</dc:description>
  <dc:date>12th century</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>ink and colour on paper</dc:format>
  <dc:identifier>SAMPLE-E051</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>jpn</dc:language>
  <dc:coverage>Japan</dc:coverage>
  <dc:rights>Tokugawa Art Museum and Gotoh Museum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Flame-style jar</dc:title>
  <dc:subject>Pottery</dc:subject><dc:subject>Prehistoric art</dc:subject>
  <dc:description>Coils of clay rise from the rim of this cooking pot in crests like flames.</dc:description>
  <dc:date>Middle Jōmon period, c. 3000 BCE</dc:date>
  <dc:type>Ceramic</dc:type>
  <dc:format>earthenware</dc:format>
  <dc:identifier>SAMPLE-E052</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Niigata</dc:coverage><dc:coverage>Japan</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Pensive Bodhisattva</dc:title>
  <dc:subject>Buddhism</dc:subject><dc:subject>Meditation</dc:subject>
  <dc:description>A slender figure rests one ankle on the other knee and touches its cheek in thought.</dc:description>
  <dc:date>early 7th century</dc:date>
  <dc:type>Sculpture</dc:type>
  <dc:format>gilt bronze</dc:format>
  <dc:identifier>SAMPLE-E053</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Korea</dc:coverage>
  <dc:rights>National Museum of Korea</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Celadon vase with inlaid cranes and clouds</dc:title>
  <dc:subject>Celadon</dc:subject><dc:subject>Cranes</dc:subject><dc:subject>Birds</dc:subject>
  <dc:description>White and black clay was pressed into carved lines before the jar received its grey-green glaze.</dc:description>
  <dc:date>Goryeo dynasty, 12th-13th century</dc:date>
  <dc:type>Ceramic</dc:type>
  <dc:format>stoneware with inlaid slip</dc:format>
  <dc:identifier>SAMPLE-E054</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Korea</dc:coverage>
  <dc:rights>Kansong Art Museum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Moon jar</dc:title>
  <dc:subject>Porcelain</dc:subject><dc:subject>Joseon dynasty</dc:subject>
  <dc:description>Two thrown bowls were joined rim to rim, which leaves the plain white globe slightly uneven.</dc:description>
  <dc:date>18th century</dc:date>
  <dc:type>Ceramic</dc:type>
  <dc:format>porcelain</dc:format>
  <dc:identifier>SAMPLE-E055</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Korea</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Jikji</dc:title><dc:title>直指心體要節</dc:title>
  <dc:creator>Baegun</dc:creator>
  <dc:subject>Buddhism</dc:subject><dc:subject>Printing</dc:subject><dc:subject>Movable type</dc:subject>
  <dc:description>This anthology of Zen teachings is the oldest dated book from metal type that survives. Only its second volume remains.</dc:description>
  <dc:date>1377</dc:date>
  <dc:type>Book</dc:type>
  <dc:format>metal movable type on paper</dc:format>
  <dc:identifier>SAMPLE-E056</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>lzh</dc:language>
  <dc:coverage>Cheongju</dc:coverage><dc:coverage>Korea</dc:coverage>
  <dc:rights>Bibliothèque nationale de France</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Hunminjeongeum Haerye</dc:title><dc:title>訓民正音</dc:title>
  <dc:creator>Sejong, King of Korea</dc:creator><dc:creator>Jeong In-ji</dc:creator>
  <dc:subject>Writing</dc:subject><dc:subject>Alphabets</dc:subject>
  <dc:description>Court scholars explain the new Korean alphabet and how its consonants picture the organs of speech.</dc:description>
  <dc:date>1446</dc:date>
  <dc:type>Book</dc:type>
  <dc:format>woodblock print on paper</dc:format>
  <dc:identifier>SAMPLE-E057</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>lzh</dc:language><dc:language>kor</dc:language>
  <dc:coverage>Korea</dc:coverage>
  <dc:rights>Kansong Art Museum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Kneeling archer of the Terracotta Army</dc:title><dc:title>跪射俑</dc:title>
  <dc:subject>Soldiers</dc:subject><dc:subject>Burial</dc:subject>
  <dc:description>One of thousands of life-size soldiers buried near the First Emperor's tomb. Even the tread of his shoe is modelled.</dc:description>
  <dc:date>Qin dynasty, 221-206 BC</dc:date>
  <dc:type>Sculpture</dc:type>
  <dc:format>earthenware with traces of paint</dc:format>
  <dc:identifier>SAMPLE-E058</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Xi'an</dc:coverage><dc:coverage>China</dc:coverage>
  <dc:rights>Emperor Qinshihuang's Mausoleum Site Museum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Oracle bone</dc:title><dc:title>甲骨</dc:title>
  <dc:subject>Writing</dc:subject><dc:subject>Divination</dc:subject>
  <dc:description>A diviner heated the bone until it cracked, then had the king's question carved beside the crack.</dc:description>
  <dc:date>Shang dynasty, c. 1200 BCE</dc:date>
  <dc:type>Inscription</dc:type>
  <dc:format>ox shoulder blade</dc:format>
  <dc:identifier>SAMPLE-E059</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>och</dc:language>
  <dc:coverage>Anyang</dc:coverage><dc:coverage>China</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Funeral banner of Lady Dai</dc:title>
  <dc:subject>Burial</dc:subject><dc:subject>Dragons</dc:subject><dc:subject>Afterlife</dc:subject>
  <dc:description>The T-shaped banner from Mawangdui shows the dead woman between the underworld and the heavens.</dc:description>
  <dc:date>Western Han, 2nd century BCE</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>ink and colour on silk</dc:format>
  <dc:identifier>SAMPLE-E060</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Changsha</dc:coverage><dc:coverage>China</dc:coverage>
  <dc:rights>Hunan Museum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Travelers among Mountains and Streams</dc:title><dc:title>谿山行旅圖</dc:title>
  <dc:creator>Fan Kuan</dc:creator>
  <dc:subject>Landscapes</dc:subject><dc:subject>Mountains</dc:subject><dc:subject>Waterfalls</dc:subject><dc:subject>Song dynasty</dc:subject>
  <dc:description>A cliff fills most of the picture, high above a tiny train of pack animals.</dc:description>
  <dc:date>early 11th century</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>hanging scroll, ink and light colour on silk</dc:format>
  <dc:identifier>SAMPLE-E061</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>zho</dc:language>
  <dc:coverage>China</dc:coverage>
  <dc:rights>National Palace Museum</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Court Ladies Preparing Newly Woven Silk</dc:title><dc:title>搗練圖</dc:title>
  <dc:creator>Emperor Huizong (attributed)</dc:creator>
  <dc:subject>Women</dc:subject><dc:subject>Silk</dc:subject><dc:subject>Song dynasty</dc:subject>
  <dc:description>Palace women pound, sew and iron silk while a child ducks under the cloth. It copies a Tang design by Zhang Xuan.</dc:description>
  <dc:date>early 12th century</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>handscroll, ink, colour and gold on silk</dc:format>
  <dc:identifier>SAMPLE-E062</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>China</dc:coverage>
  <dc:rights>Museum of Fine Arts, Boston</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Six Persimmons</dc:title><dc:title>六柿圖</dc:title>
  <dc:creator>Muqi</dc:creator>
  <dc:subject>Fruit</dc:subject><dc:subject>Zen Buddhism</dc:subject><dc:subject>Ink painting</dc:subject>
  <dc:description>Six fruits range from solid black to an empty outline. The painting has been kept in Japan for centuries.</dc:description>
  <dc:date>13th century</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>ink on paper</dc:format>
  <dc:identifier>SAMPLE-E063</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>China</dc:coverage>
  <dc:rights>Ryōkō-in, Daitoku-ji</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Poet on a Mountaintop</dc:title>
  <dc:creator>Shen Zhou</dc:creator>
  <dc:subject>Landscapes</dc:subject><dc:subject>Poets</dc:subject><dc:subject>Mountains</dc:subject>
  <dc:description>A man with a staff stands on a cliff and seems to read the poem written in the sky before him.</dc:description>
  <dc:date>Ming dynasty, c. 1496</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>album leaf, ink on paper</dc:format>
  <dc:identifier>SAMPLE-E064</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>chi</dc:language>
  <dc:coverage>Suzhou</dc:coverage><dc:coverage>China</dc:coverage>
  <dc:rights>Nelson-Atkins Museum of Art</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Guanyin of the Southern Sea</dc:title><dc:title>南海觀音</dc:title>
  <dc:subject>Buddhism</dc:subject><dc:subject>Bodhisattvas</dc:subject>
  <dc:description>The bodhisattva of compassion sits at ease on a rock, one arm resting on a raised knee.</dc:description>
  <dc:date>Liao or Jin dynasty, 11th-12th century</dc:date>
  <dc:type>Sculpture</dc:type>
  <dc:format>painted wood</dc:format>
  <dc:identifier>SAMPLE-E065</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>China</dc:coverage>
  <dc:rights>Nelson-Atkins Museum of Art</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Tomb figure of a horse</dc:title><dc:title>唐三彩馬</dc:title>
  <dc:subject>Horses</dc:subject><dc:subject>Burial</dc:subject><dc:subject>Silk Road</dc:subject>
  <dc:description>Amber, green and cream glazes run together over a saddled horse made for a noble's tomb.</dc:description>
  <dc:date>Tang dynasty (618-907)</dc:date>
  <dc:type>Ceramic</dc:type>
  <dc:format>earthenware with three-colour glaze</dc:format>
  <dc:identifier>SAMPLE-E066</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>China</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Kraak dish</dc:title>
  <dc:subject>Porcelain</dc:subject><dc:subject>Trade</dc:subject><dc:subject>Blue and white ware</dc:subject>
  <dc:description>Dishes with panelled borders like this were shipped to Europe in quantity and often appear in Dutch still lifes.</dc:description>
  <dc:date>Wanli period (1573-1620)</dc:date>
  <dc:type>Ceramic</dc:type>
  <dc:format>porcelain painted in underglaze blue</dc:format>
  <dc:identifier>SAMPLE-E067</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Jingdezhen</dc:coverage><dc:coverage>China</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Cloisonné incense burner</dc:title><dc:title>掐絲琺瑯香爐</dc:title>
  <dc:subject>Enamels</dc:subject><dc:subject>Incense</dc:subject><dc:subject>Lotus</dc:subject>
  <dc:description>Thin wires outline lotus scrolls and keep the coloured enamels apart on a turquoise ground.</dc:description>
  <dc:date>Qing dynasty, Qianlong period</dc:date>
  <dc:type>Metalwork</dc:type>
  <dc:format>enamel on copper, gilded</dc:format>
  <dc:identifier>SAMPLE-E068</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Beijing</dc:coverage><dc:coverage>China</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Complete Map of the Myriad Countries of the World</dc:title><dc:title>坤輿萬國全圖</dc:title>
  <dc:creator>Ricci, Matteo</dc:creator><dc:creator>Li Zhizao</dc:creator>
  <dc:subject>Maps</dc:subject><dc:subject>Jesuits</dc:subject><dc:subject>Printing</dc:subject>
  <dc:description>This world map with Chinese place names sets the Pacific near the middle and includes the Americas.</dc:description>
  <dc:date>1602</dc:date>
  <dc:type>Map</dc:type>
  <dc:format>woodblock print on six panels</dc:format>
  <dc:identifier>SAMPLE-E069</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:language>zh</dc:language>
  <dc:coverage>Beijing</dc:coverage><dc:coverage>China</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
<oai_dc:dc>
  <dc:title>Mandala of Chakrasamvara</dc:title>
  <dc:subject>Buddhism</dc:subject><dc:subject>Mandalas</dc:subject>
  <dc:description>The deity and his consort stand at the centre of a square palace with four gates, ringed by cremation grounds.</dc:description>
  <dc:date>n.d.</dc:date>
  <dc:type>Painting</dc:type>
  <dc:format>pigments on cloth</dc:format>
  <dc:identifier>SAMPLE-E070</dc:identifier>
  <dc:source>Model-written sample record</dc:source>
  <dc:coverage>Tibet</dc:coverage>
  <dc:rights>Sample collection</dc:rights>
</oai_dc:dc>
</records>
