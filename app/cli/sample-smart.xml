<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written sample records of well-known works, in the Smart format. They are not
     authoritative cataloguing: page counts are approximate and the items are invented. -->
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record>
  <leader>00000nam  2200000   450 </leader>
  <controlfield tag="001">s1</controlfield>
  <datafield tag="101" ind1=" " ind2=" "><subfield code="a">fre</subfield></datafield>
  <datafield tag="200" ind1=" " ind2=" "><subfield code="a">Pot-Bouille</subfield><subfield code="f">Émile Zola</subfield></datafield>
  <datafield tag="210" ind1=" " ind2=" "><subfield code="a">Paris</subfield><subfield code="c">Charpentier</subfield><subfield code="d">1882</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">495 p.</subfield></datafield>
  <datafield tag="320" ind1=" " ind2=" "><subfield code="a">Un jeune provincial découvre ce que cache la façade d'un immeuble bourgeois.</subfield></datafield>
  <datafield tag="630" ind1=" " ind2=" "><subfield code="a">Bourgeoisie</subfield><subfield code="y">Paris</subfield></datafield>
  <datafield tag="691" ind1=" " ind2=" "><subfield code="a">Roman</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">070</subfield><subfield code="a">Zola</subfield><subfield code="b">Émile</subfield><subfield code="f">1840-1902</subfield></datafield>
  <datafield tag="900" ind1=" " ind2=" "><subfield code="0">s2</subfield><subfield code="2">1</subfield><subfield code="t">Les Rougon-Macquart</subfield><subfield code="v">10</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">A</subfield><subfield code="f">40000001</subfield><subfield code="k">ZOLA</subfield><subfield code="r">AF</subfield></datafield>
</record>
<record>
  <leader>00000nas  2200000   450 </leader>
  <controlfield tag="001">s2</controlfield>
  <datafield tag="101" ind1=" " ind2=" "><subfield code="a">fre</subfield></datafield>
  <datafield tag="200" ind1=" " ind2=" "><subfield code="a">Les Rougon-Macquart</subfield><subfield code="e">histoire naturelle et sociale d'une famille sous le Second Empire</subfield><subfield code="f">Émile Zola</subfield></datafield>
  <datafield tag="210" ind1=" " ind2=" "><subfield code="a">Paris</subfield><subfield code="c">Lacroix</subfield><subfield code="c">Charpentier</subfield><subfield code="d">1871-1893</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">20 vol.</subfield></datafield>
  <datafield tag="630" ind1=" " ind2=" "><subfield code="a">Familles</subfield><subfield code="y">France</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">070</subfield><subfield code="a">Zola</subfield><subfield code="b">Émile</subfield><subfield code="f">1840-1902</subfield></datafield>
</record>
<record>
  <leader>00000nam  2200000   450 </leader>
  <controlfield tag="001">s3</controlfield>
  <datafield tag="101" ind1=" " ind2=" "><subfield code="a">fre</subfield></datafield>
  <datafield tag="200" ind1=" " ind2=" "><subfield code="a">La curée</subfield><subfield code="f">Émile Zola</subfield></datafield>
  <datafield tag="210" ind1=" " ind2=" "><subfield code="a">Paris</subfield><subfield code="c">Lacroix</subfield><subfield code="d">1872</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">360 p.</subfield></datafield>
  <datafield tag="630" ind1=" " ind2=" "><subfield code="a">Spéculation</subfield><subfield code="y">Paris</subfield></datafield>
  <datafield tag="691" ind1=" " ind2=" "><subfield code="a">Roman</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">070</subfield><subfield code="a">Zola</subfield><subfield code="b">Émile</subfield><subfield code="f">1840-1902</subfield></datafield>
  <datafield tag="900" ind1=" " ind2=" "><subfield code="0">s2</subfield><subfield code="2">1</subfield><subfield code="t">Les Rougon-Macquart</subfield><subfield code="v">2</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">A</subfield><subfield code="f">40000002</subfield><subfield code="k">ZOLA</subfield><subfield code="r">AF</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">B</subfield><subfield code="f">40000003</subfield><subfield code="k">ZOLA</subfield><subfield code="r">AF</subfield></datafield>
</record>
<record>
  <leader>00000nam  2200000   450 </leader>
  <controlfield tag="001">s4</controlfield>
  <datafield tag="101" ind1=" " ind2=" "><subfield code="a">fre</subfield></datafield>
  <datafield tag="200" ind1=" " ind2=" "><subfield code="a">La fortune des Rougon</subfield><subfield code="f">Émile Zola</subfield></datafield>
  <datafield tag="210" ind1=" " ind2=" "><subfield code="a">Paris</subfield><subfield code="c">Lacroix</subfield><subfield code="d">1871</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">400 p.</subfield></datafield>
  <datafield tag="630" ind1=" " ind2=" "><subfield code="a">Familles</subfield><subfield code="y">Provence</subfield></datafield>
  <datafield tag="691" ind1=" " ind2=" "><subfield code="a">Roman</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">070</subfield><subfield code="a">Zola</subfield><subfield code="b">Émile</subfield><subfield code="f">1840-1902</subfield></datafield>
  <datafield tag="900" ind1=" " ind2=" "><subfield code="0">s2</subfield><subfield code="2">1</subfield><subfield code="t">Les Rougon-Macquart</subfield><subfield code="v">1</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">B</subfield><subfield code="f">40000004</subfield><subfield code="k">ZOLA</subfield><subfield code="r">AF</subfield></datafield>
</record>
<record>
  <leader>00000nam  2200000   450 </leader>
  <controlfield tag="001">s5</controlfield>
  <datafield tag="101" ind1=" " ind2=" "><subfield code="a">fre</subfield></datafield>
  <datafield tag="200" ind1=" " ind2=" "><subfield code="a">Pot-Bouille</subfield><subfield code="e">tome second</subfield><subfield code="f">Émile Zola</subfield></datafield>
  <datafield tag="210" ind1=" " ind2=" "><subfield code="a">Paris</subfield><subfield code="c">Fasquelle</subfield><subfield code="d">[19--]</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol.</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">070</subfield><subfield code="a">Zola</subfield><subfield code="b">Émile</subfield><subfield code="f">1840-1902</subfield></datafield>
  <datafield tag="900" ind1=" " ind2=" "><subfield code="0">s1</subfield><subfield code="2">1</subfield><subfield code="t">Pot-Bouille</subfield><subfield code="v">2</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">B</subfield><subfield code="f">40000005</subfield><subfield code="k">ZOLA</subfield><subfield code="r">AF</subfield></datafield>
</record>
<record>
  <leader>00000nam  2200000   450 </leader>
  <controlfield tag="001">s6</controlfield>
  <datafield tag="101" ind1=" " ind2=" "><subfield code="a">fre</subfield></datafield>
  <datafield tag="200" ind1=" " ind2=" "><subfield code="a">Pot-Bouille</subfield><subfield code="e">tome premier</subfield><subfield code="f">Émile Zola</subfield></datafield>
  <datafield tag="210" ind1=" " ind2=" "><subfield code="a">Paris</subfield><subfield code="c">Fasquelle</subfield><subfield code="d">[19--]</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">1 vol.</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">070</subfield><subfield code="a">Zola</subfield><subfield code="b">Émile</subfield><subfield code="f">1840-1902</subfield></datafield>
  <datafield tag="900" ind1=" " ind2=" "><subfield code="0">s1</subfield><subfield code="2">1</subfield><subfield code="t">Pot-Bouille</subfield><subfield code="v">1</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">B</subfield><subfield code="f">40000006</subfield><subfield code="k">ZOLA</subfield><subfield code="r">AF</subfield></datafield>
</record>
<record>
  <leader>00000nam  2200000   450 </leader>
  <controlfield tag="001">s7</controlfield>
  <datafield tag="101" ind1=" " ind2=" "><subfield code="a">dut</subfield></datafield>
  <datafield tag="200" ind1=" " ind2=" "><subfield code="a">Het achterhuis</subfield><subfield code="e">dagboekbrieven van 12 juni 1942 - 1 augustus 1944</subfield><subfield code="f">Anne Frank</subfield></datafield>
  <datafield tag="210" ind1=" " ind2=" "><subfield code="a">Amsterdam</subfield><subfield code="c">Contact</subfield><subfield code="d">1947</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">253 p.</subfield><subfield code="c">ill.</subfield></datafield>
  <datafield tag="320" ind1=" " ind2=" "><subfield code="a">Een joods meisje schrijft over twee jaar onderduik in Amsterdam.</subfield></datafield>
  <datafield tag="630" ind1=" " ind2=" "><subfield code="a">Onderduikers</subfield><subfield code="y">Amsterdam</subfield></datafield>
  <datafield tag="630" ind1=" " ind2=" "><subfield code="a">Tweede Wereldoorlog</subfield></datafield>
  <datafield tag="691" ind1=" " ind2=" "><subfield code="a">Dagboek</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">070</subfield><subfield code="a">Frank</subfield><subfield code="b">Anne</subfield><subfield code="f">1929-1945</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">A</subfield><subfield code="f">40000007</subfield><subfield code="k">940.53 FRAN</subfield><subfield code="r">YNF</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">B</subfield><subfield code="f">40000008</subfield><subfield code="k">940.53 FRAN</subfield><subfield code="r">ANF</subfield></datafield>
</record>
<record>
  <leader>00000nam  2200000   450 </leader>
  <controlfield tag="001">s8</controlfield>
  <datafield tag="101" ind1=" " ind2=" "><subfield code="a">eng</subfield></datafield>
  <datafield tag="200" ind1=" " ind2=" "><subfield code="a">The diary of a young girl</subfield><subfield code="f">Anne Frank</subfield><subfield code="g">translated by B.M. Mooyaart-Doubleday</subfield></datafield>
  <datafield tag="210" ind1=" " ind2=" "><subfield code="a">Garden City</subfield><subfield code="c">Doubleday</subfield><subfield code="d">1952</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">285 p.</subfield></datafield>
  <datafield tag="630" ind1=" " ind2=" "><subfield code="a">Second World War</subfield><subfield code="y">Amsterdam</subfield></datafield>
  <datafield tag="691" ind1=" " ind2=" "><subfield code="a">Diary</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">070</subfield><subfield code="a">Frank</subfield><subfield code="b">Anne</subfield><subfield code="f">1929-1945</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">730</subfield><subfield code="a">Mooyaart-Doubleday</subfield><subfield code="b">B.M.</subfield></datafield>
  <datafield tag="900" ind1=" " ind2=" "><subfield code="0">s7</subfield><subfield code="2">27</subfield><subfield code="t">Het achterhuis</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">A</subfield><subfield code="f">40000009</subfield><subfield code="k">940.53 FRAN</subfield><subfield code="r">YNF</subfield></datafield>
</record>
<record>
  <leader>00000nam  2200000   450 </leader>
  <controlfield tag="001">s9</controlfield>
  <datafield tag="101" ind1=" " ind2=" "><subfield code="a">dut</subfield></datafield>
  <datafield tag="200" ind1=" " ind2=" "><subfield code="a">Max Havelaar</subfield><subfield code="e">of de koffij-veilingen der Nederlandsche Handel-Maatschappij</subfield><subfield code="f">Multatuli</subfield></datafield>
  <datafield tag="210" ind1=" " ind2=" "><subfield code="a">Amsterdam</subfield><subfield code="c">De Ruyter</subfield><subfield code="d">1860</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">2 dl.</subfield></datafield>
  <datafield tag="320" ind1=" " ind2=" "><subfield code="a">Een bestuursambtenaar op Java verzet zich tegen de uitbuiting van de bevolking.</subfield></datafield>
  <datafield tag="630" ind1=" " ind2=" "><subfield code="a">Kolonialisme</subfield><subfield code="y">Java</subfield></datafield>
  <datafield tag="691" ind1=" " ind2=" "><subfield code="a">Roman</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">070</subfield><subfield code="a">Multatuli</subfield><subfield code="f">1820-1887</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">A</subfield><subfield code="f">40000010</subfield><subfield code="k">MULT</subfield><subfield code="r">AF</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">B</subfield><subfield code="f">40000011</subfield><subfield code="k">MULT</subfield><subfield code="r">AF</subfield></datafield>
</record>
<record>
  <leader>00000nam  2200000   450 </leader>
  <controlfield tag="001">s10</controlfield>
  <datafield tag="101" ind1=" " ind2=" "><subfield code="a">dut</subfield></datafield>
  <datafield tag="200" ind1=" " ind2=" "><subfield code="a">De brief voor de koning</subfield><subfield code="f">Tonke Dragt</subfield></datafield>
  <datafield tag="210" ind1=" " ind2=" "><subfield code="a">Den Haag</subfield><subfield code="c">Leopold</subfield><subfield code="d">1962</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">340 p.</subfield><subfield code="c">ill.</subfield></datafield>
  <datafield tag="630" ind1=" " ind2=" "><subfield code="a">Ridders</subfield></datafield>
  <datafield tag="691" ind1=" " ind2=" "><subfield code="a">Avonturenverhaal</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">070</subfield><subfield code="a">Dragt</subfield><subfield code="b">Tonke</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">B</subfield><subfield code="f">40000012</subfield><subfield code="k">DRAG</subfield><subfield code="r">YF</subfield></datafield>
</record>
<record>
  <leader>00000nam  2200000   450 </leader>
  <controlfield tag="001">s11</controlfield>
  <datafield tag="101" ind1=" " ind2=" "><subfield code="a">dut</subfield></datafield>
  <datafield tag="200" ind1=" " ind2=" "><subfield code="a">Herfsttij der middeleeuwen</subfield><subfield code="f">J. Huizinga</subfield></datafield>
  <datafield tag="210" ind1=" " ind2=" "><subfield code="a">Haarlem</subfield><subfield code="c">Tjeenk Willink</subfield><subfield code="d">1919</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">568 p.</subfield></datafield>
  <datafield tag="630" ind1=" " ind2=" "><subfield code="a">Cultuurgeschiedenis</subfield><subfield code="z">Middeleeuwen</subfield></datafield>
  <datafield tag="676" ind1=" " ind2=" "><subfield code="a">940.1</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">070</subfield><subfield code="a">Huizinga</subfield><subfield code="b">Johan</subfield><subfield code="f">1872-1945</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">A</subfield><subfield code="f">40000013</subfield><subfield code="k">940.1 HUIZ</subfield><subfield code="r">ANF</subfield></datafield>
</record>
<record>
  <leader>00000nam  2200000   450 </leader>
  <controlfield tag="001">s12</controlfield>
  <datafield tag="101" ind1=" " ind2=" "><subfield code="a">fre</subfield></datafield>
  <datafield tag="200" ind1=" " ind2=" "><subfield code="a">Le petit prince</subfield><subfield code="f">Antoine de Saint-Exupéry</subfield></datafield>
  <datafield tag="210" ind1=" " ind2=" "><subfield code="a">New York</subfield><subfield code="c">Reynal &amp; Hitchcock</subfield><subfield code="d">1943</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">91 p.</subfield><subfield code="c">ill.</subfield></datafield>
  <datafield tag="630" ind1=" " ind2=" "><subfield code="a">Amitié</subfield></datafield>
  <datafield tag="691" ind1=" " ind2=" "><subfield code="a">Conte</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">070</subfield><subfield code="a">Saint-Exupéry</subfield><subfield code="b">Antoine de</subfield><subfield code="f">1900-1944</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">A</subfield><subfield code="f">40000014</subfield><subfield code="k">SAIN</subfield><subfield code="r">YF</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">B</subfield><subfield code="f">40000015</subfield><subfield code="k">SAIN</subfield><subfield code="r">YF</subfield></datafield>
</record>
<record>
  <leader>00000nam  2200000   450 </leader>
  <controlfield tag="001">s13</controlfield>
  <datafield tag="101" ind1=" " ind2=" "><subfield code="a">eng</subfield></datafield>
  <datafield tag="200" ind1=" " ind2=" "><subfield code="a">Treasure Island</subfield><subfield code="f">Robert Louis Stevenson</subfield></datafield>
  <datafield tag="210" ind1=" " ind2=" "><subfield code="a">London</subfield><subfield code="c">Cassell</subfield><subfield code="d">1883</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">292 p.</subfield><subfield code="c">map</subfield></datafield>
  <datafield tag="320" ind1=" " ind2=" "><subfield code="a">A boy finds a map and sails with a crew that wants the gold for itself.</subfield></datafield>
  <datafield tag="630" ind1=" " ind2=" "><subfield code="a">Pirates</subfield></datafield>
  <datafield tag="691" ind1=" " ind2=" "><subfield code="a">Adventure</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">070</subfield><subfield code="a">Stevenson</subfield><subfield code="b">Robert Louis</subfield><subfield code="f">1850-1894</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">A</subfield><subfield code="f">40000016</subfield><subfield code="k">STEV</subfield><subfield code="r">YF</subfield></datafield>
</record>
<record>
  <leader>00000nam  2200000   450 </leader>
  <controlfield tag="001">s14</controlfield>
  <datafield tag="101" ind1=" " ind2=" "><subfield code="a">eng</subfield></datafield>
  <datafield tag="200" ind1=" " ind2=" "><subfield code="a">On the origin of species</subfield><subfield code="e">by means of natural selection</subfield><subfield code="f">Charles Darwin</subfield></datafield>
  <datafield tag="210" ind1=" " ind2=" "><subfield code="a">London</subfield><subfield code="c">John Murray</subfield><subfield code="d">1859</subfield></datafield>
  <datafield tag="215" ind1=" " ind2=" "><subfield code="a">502 p.</subfield></datafield>
  <datafield tag="630" ind1=" " ind2=" "><subfield code="a">Evolution</subfield></datafield>
  <datafield tag="630" ind1=" " ind2=" "><subfield code="a">Natural selection</subfield></datafield>
  <datafield tag="676" ind1=" " ind2=" "><subfield code="a">576.82</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="4">070</subfield><subfield code="a">Darwin</subfield><subfield code="b">Charles</subfield><subfield code="f">1809-1882</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">A</subfield><subfield code="f">40000017</subfield><subfield code="k">576.82 DARW</subfield><subfield code="r">ANF</subfield></datafield>
  <datafield tag="995" ind1=" " ind2=" "><subfield code="a">BIB</subfield><subfield code="b">B</subfield><subfield code="f">40000018</subfield><subfield code="k">576.82 DARW</subfield><subfield code="r">ANF</subfield></datafield>
</record>
</collection>
