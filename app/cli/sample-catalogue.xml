<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written sample records of well-known works. They are not authoritative cataloguing. -->
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample001</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1813    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">823.7</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Austen, Jane,</subfield><subfield code="d">1775-1817.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Pride and prejudice.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">T. Egerton,</subfield><subfield code="c">1813.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Elizabeth Bennet and a proud newcomer slowly correct their first impressions of each other.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Courtship</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Sisters</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">England</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">823.7 AUS</subfield><subfield code="p">30000001</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample002</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1811    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">823.7</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Austen, Jane,</subfield><subfield code="d">1775-1817.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Sense and sensibility :</subfield><subfield code="b">a novel.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">T. Egerton,</subfield><subfield code="c">1811.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Two sisters of opposite tempers lose their home and look for a future.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Sisters</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Courtship</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">England</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">823.7 AUS</subfield><subfield code="p">30000002</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample003</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1816    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">823.7</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Austen, Jane,</subfield><subfield code="d">1775-1817.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Emma :</subfield><subfield code="b">a novel.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">John Murray,</subfield><subfield code="c">1816.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">A confident matchmaker misreads everyone in her village, herself included.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Young women</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Courtship</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">England</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">823.7 AUS</subfield><subfield code="p">30000003</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample004</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1847    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">823.8</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Brontë, Charlotte,</subfield><subfield code="d">1816-1855.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Jane Eyre :</subfield><subfield code="b">an autobiography.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">Smith, Elder,</subfield><subfield code="c">1847.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">An orphan becomes governess in a house that keeps a secret upstairs.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Governesses</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">England</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">823.8 BRO</subfield><subfield code="p">30000004</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample005</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1847    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">823.8</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Brontë, Emily,</subfield><subfield code="d">1818-1848.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Wuthering Heights :</subfield><subfield code="b">a novel.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">Thomas Cautley Newby,</subfield><subfield code="c">1847.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Love and revenge pass through two generations on the Yorkshire moors.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Revenge</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">England</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">823.8 BRO</subfield><subfield code="p">30000005</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample006</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1818    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">823.7</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Shelley, Mary Wollstonecraft,</subfield><subfield code="d">1797-1851.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Frankenstein :</subfield><subfield code="b">or, The modern Prometheus.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">Lackington,</subfield><subfield code="c">1818.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">A student gives life to a creature and then abandons it.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Scientists</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Monsters</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">823.7 SHE</subfield><subfield code="p">30000006</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample007</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1851    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">813.3</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Melville, Herman,</subfield><subfield code="d">1819-1891.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Moby-Dick :</subfield><subfield code="b">or, The whale.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">New York :</subfield><subfield code="b">Harper &amp; Brothers,</subfield><subfield code="c">1851.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">A captain drives his ship across the sea after one white whale.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Whaling</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Ocean travel</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">813.3 MEL</subfield><subfield code="p">30000007</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample008</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1868    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">813.4</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Alcott, Louisa May,</subfield><subfield code="d">1832-1888.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Little women.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Boston :</subfield><subfield code="b">Roberts Brothers,</subfield><subfield code="c">1868.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Four sisters grow up in New England while their father is at war.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Sisters</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Young women</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">813.4 ALC</subfield><subfield code="p">30000008</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample009</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1860    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">823.8</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Collins, Wilkie,</subfield><subfield code="d">1824-1889.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="4"><subfield code="a">The woman in white.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">Sampson Low,</subfield><subfield code="c">1860.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Several witnesses piece together a plot to steal a name and a fortune.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Inheritance and succession</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">England</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">823.8 COL</subfield><subfield code="p">30000009</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample010</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1859    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">823.8</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Dickens, Charles,</subfield><subfield code="d">1812-1870.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="2"><subfield code="a">A tale of two cities.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">Chapman and Hall,</subfield><subfield code="c">1859.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Two men who look alike are drawn from London into revolutionary Paris.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">France</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">England</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">823.8 DIC</subfield><subfield code="p">30000010</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample011</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1887    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">823.8</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Haggard, H. Rider,</subfield><subfield code="d">1856-1925.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">She :</subfield><subfield code="b">a history of adventure.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">Longmans, Green,</subfield><subfield code="c">1887.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Immortality</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Africa</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">823.8 HAG</subfield><subfield code="p">30000011</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample012</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1986    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">813.54</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">King, Stephen,</subfield><subfield code="d">1947-</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">It.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">New York :</subfield><subfield code="b">Viking,</subfield><subfield code="c">1986.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Seven friends return to their home town to face what they fought as children.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Monsters</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Maine</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">813.54 KIN</subfield><subfield code="p">30000012</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample013</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1936    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">813.52</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Mitchell, Margaret,</subfield><subfield code="d">1900-1949.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Gone with the wind.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">New York :</subfield><subfield code="b">Macmillan,</subfield><subfield code="c">1936.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Georgia</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Young women</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">813.52 MIT</subfield><subfield code="p">30000013</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample014</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1908    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">823.8</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Grahame, Kenneth,</subfield><subfield code="d">1859-1932.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="4"><subfield code="a">The wind in the willows.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">Methuen,</subfield><subfield code="c">1908.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Mole, Rat and Badger try to keep Toad out of trouble beside the water.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Animals</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Rivers</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">823.8 GRA</subfield><subfield code="p">30000014</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample015</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1919    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">947.084</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Reed, John,</subfield><subfield code="d">1887-1920.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Ten days that shook the world.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">New York :</subfield><subfield code="b">Boni and Liveright,</subfield><subfield code="c">1919.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">An eyewitness account of Petrograd in the autumn of 1917.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Revolutions</subfield><subfield code="x">History.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Russia</subfield><subfield code="x">History.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">947.084 REE</subfield><subfield code="p">30000015</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample016</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1792    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">305.42</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Wollstonecraft, Mary,</subfield><subfield code="d">1759-1797.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="2"><subfield code="a">A vindication of the rights of woman.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">J. Johnson,</subfield><subfield code="c">1792.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">An argument that women should be educated as rational beings.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Women's rights.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Women</subfield><subfield code="x">Education.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">305.42 WOL</subfield><subfield code="p">30000016</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample017</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1929    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">824.912</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Woolf, Virginia,</subfield><subfield code="d">1882-1941.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="2"><subfield code="a">A room of one's own.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">Hogarth Press,</subfield><subfield code="c">1929.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">What a woman needs in order to write.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Women authors.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Women</subfield><subfield code="x">Education.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">824.912 WOO</subfield><subfield code="p">30000017</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample018</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1859    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">576.82</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Darwin, Charles,</subfield><subfield code="d">1809-1882.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">On the origin of species by means of natural selection.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">John Murray,</subfield><subfield code="c">1859.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Evolution (Biology)</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Natural selection.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">576.82 DAR</subfield><subfield code="p">30000018</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample019</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1962    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">363.738</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Carson, Rachel,</subfield><subfield code="d">1907-1964.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Silent spring.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Boston :</subfield><subfield code="b">Houghton Mifflin,</subfield><subfield code="c">1962.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">How pesticides move through soil, water and living things.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Pesticides</subfield><subfield code="x">Environmental aspects.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Water</subfield><subfield code="x">Pollution.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">363.738 CAR</subfield><subfield code="p">30000019</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample020</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1951    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">551.46</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Carson, Rachel,</subfield><subfield code="d">1907-1964.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="4"><subfield code="a">The sea around us.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">New York :</subfield><subfield code="b">Oxford University Press,</subfield><subfield code="c">1951.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">The ocean's origin, its depths, its currents and its tides.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Ocean.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Oceanography.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">551.46 CAR</subfield><subfield code="p">30000020</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample021</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1855    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">551.46</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Maury, Matthew Fontaine,</subfield><subfield code="d">1806-1873.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="4"><subfield code="a">The physical geography of the sea.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">New York :</subfield><subfield code="b">Harper &amp; Brothers,</subfield><subfield code="c">1855.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Oceanography.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Winds.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">551.46 MAU</subfield><subfield code="p">30000021</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample022</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1863    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">823.8</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Kingsley, Charles,</subfield><subfield code="d">1819-1875.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="4"><subfield code="a">The water-babies :</subfield><subfield code="b">a fairy tale for a land-baby.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">Macmillan,</subfield><subfield code="c">1863.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Chimney sweeps</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Rivers</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">823.8 KIN</subfield><subfield code="p">30000022</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample023</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1855    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">614.514</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Snow, John,</subfield><subfield code="d">1813-1858.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">On the mode of communication of cholera.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">John Churchill,</subfield><subfield code="c">1855.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Traces outbreaks in London to their drinking water.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Cholera.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Water</subfield><subfield code="x">Pollution.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">614.514 SNO</subfield><subfield code="p">30000023</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample024</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1988    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">0131103628</subfield><subfield code="q">paperback</subfield></datafield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">005.133</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Kernighan, Brian W.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="4"><subfield code="a">The C programming language.</subfield></datafield>
  <datafield tag="250" ind1=" " ind2=" "><subfield code="a">Second edition.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Englewood Cliffs, N.J. :</subfield><subfield code="b">Prentice Hall,</subfield><subfield code="c">1988.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">C (Computer program language)</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="a">Ritchie, Dennis M.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">005.133 KER</subfield><subfield code="p">30000024</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample025</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1997    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">0201889544</subfield></datafield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">005.133</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Stroustrup, Bjarne.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="4"><subfield code="a">The C++ programming language.</subfield></datafield>
  <datafield tag="250" ind1=" " ind2=" "><subfield code="a">Third edition.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Reading, Mass. :</subfield><subfield code="b">Addison-Wesley,</subfield><subfield code="c">1997.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">C++ (Computer program language)</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">005.133 STR</subfield><subfield code="p">30000025</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample026</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1841    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">025.32</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Panizzi, Anthony,</subfield><subfield code="d">1797-1879.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Rules for the compilation of the catalogue.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">British Museum,</subfield><subfield code="c">1841.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">The ninety-one rules for the British Museum's catalogue of printed books.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Cataloging</subfield><subfield code="v">Rules.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Library catalogs.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">025.32 PAN</subfield><subfield code="p">30000026</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample027</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1876    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">025.32</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Cutter, Charles A.,</subfield><subfield code="d">1837-1903.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Rules for a printed dictionary catalogue.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Washington :</subfield><subfield code="b">Government Printing Office,</subfield><subfield code="c">1876.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Cataloging</subfield><subfield code="v">Rules.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Library catalogs.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">025.32 CUT</subfield><subfield code="p">30000027</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample028</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1876    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">025.431</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Dewey, Melvil,</subfield><subfield code="d">1851-1931.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="2"><subfield code="a">A classification and subject index for cataloguing and arranging the books and pamphlets of a library.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Amherst, Mass.,</subfield><subfield code="c">1876.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Classification</subfield><subfield code="x">Books.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">025.431 DEW</subfield><subfield code="p">30000028</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample029</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1931    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">020</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Ranganathan, S. R.,</subfield><subfield code="d">1892-1972.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="4"><subfield code="a">The five laws of library science.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Madras :</subfield><subfield code="b">Madras Library Association,</subfield><subfield code="c">1931.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Library science.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Libraries.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">020 RAN</subfield><subfield code="p">30000029</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample030</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1934    xx |||||||||||||||||fre d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">020</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Otlet, Paul,</subfield><subfield code="d">1868-1944.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Traité de documentation :</subfield><subfield code="b">le livre sur le livre.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Bruxelles :</subfield><subfield code="b">Mundaneum,</subfield><subfield code="c">1934.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Documentation.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Library science.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">020 OTL</subfield><subfield code="p">30000030</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample031</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1668    xx |||||||||||||||||fre d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">841.4</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">La Fontaine, Jean de,</subfield><subfield code="d">1621-1695.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Fables choisies, mises en vers.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Paris :</subfield><subfield code="b">Claude Barbin,</subfield><subfield code="c">1668.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Fables.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Animals</subfield><subfield code="v">Poetry.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">841.4 LA </subfield><subfield code="p">30000031</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample032</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1862    xx |||||||||||||||||fre d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">843.7</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Hugo, Victor,</subfield><subfield code="d">1802-1885.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="4"><subfield code="a">Les misérables.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Bruxelles :</subfield><subfield code="b">A. Lacroix, Verboeckhoven,</subfield><subfield code="c">1862.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">France</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Ex-convicts</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">843.7 HUG</subfield><subfield code="p">30000032</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample033</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1875    xx |||||||||||||||||fre d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">843.8</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Verne, Jules,</subfield><subfield code="d">1828-1905.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="2"><subfield code="a">L'île mystérieuse.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Paris :</subfield><subfield code="b">J. Hetzel,</subfield><subfield code="c">1875.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Castaways</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Islands</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">843.8 VER</subfield><subfield code="p">30000033</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample034</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1871    xx |||||||||||||||||fre d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">843.8</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Verne, Jules,</subfield><subfield code="d">1828-1905.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Vingt mille lieues sous les mers.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Paris :</subfield><subfield code="b">J. Hetzel,</subfield><subfield code="c">1871.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Un naturaliste traverse l'océan à bord du Nautilus.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Submarines (Ships)</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Ocean travel</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">843.8 VER</subfield><subfield code="p">30000034</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample035</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1943    xx |||||||||||||||||fre d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">843.912</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Saint-Exupéry, Antoine de,</subfield><subfield code="d">1900-1944.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="3"><subfield code="a">Le petit prince.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">New York :</subfield><subfield code="b">Reynal &amp; Hitchcock,</subfield><subfield code="c">1943.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Princes</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">843.912 SAI</subfield><subfield code="p">30000035</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample036</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1922    xx |||||||||||||||||fre d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">843.912</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="a">Colette,</subfield><subfield code="d">1873-1954.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="3"><subfield code="a">La maison de Claudine.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Paris :</subfield><subfield code="b">J. Ferenczi,</subfield><subfield code="c">1922.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">France</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Mothers and daughters</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">843.912 COL</subfield><subfield code="p">30000036</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample037</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1860    xx |||||||||||||||||dut d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">839.315</subfield></datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="a">Multatuli,</subfield><subfield code="d">1820-1887.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Max Havelaar :</subfield><subfield code="b">of de koffij-veilingen der Nederlandsche Handel-Maatschappij.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Amsterdam :</subfield><subfield code="b">J. de Ruyter,</subfield><subfield code="c">1860.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Coffee industry</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Indonesia</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">839.315 MUL</subfield><subfield code="p">30000037</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample038</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1947    xx |||||||||||||||||dut d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">940.5318</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Frank, Anne,</subfield><subfield code="d">1929-1945.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="4"><subfield code="a">Het achterhuis :</subfield><subfield code="b">dagboekbrieven.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Amsterdam :</subfield><subfield code="b">Contact,</subfield><subfield code="c">1947.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">World War, 1939-1945</subfield><subfield code="v">Personal narratives.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Netherlands</subfield><subfield code="x">History.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">940.5318 FRA</subfield><subfield code="p">30000038</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample039</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1887    xx |||||||||||||||||dut d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">839.315</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Van Eeden, Frederik,</subfield><subfield code="d">1860-1932.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="3"><subfield code="a">De kleine Johannes.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">'s-Gravenhage :</subfield><subfield code="b">Mouton,</subfield><subfield code="c">1887.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Animals</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">839.315 VAN</subfield><subfield code="p">30000039</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample040</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1997    xx |||||||||||||||||dut d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">839.312</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Lanoye, Tom,</subfield><subfield code="d">1958-</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Ten oorlog.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Amsterdam :</subfield><subfield code="b">Prometheus,</subfield><subfield code="c">1997.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">England</subfield><subfield code="v">Drama.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="a">Perceval, Luk.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">839.312 LAN</subfield><subfield code="p">30000040</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample041</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1924    xx |||||||||||||||||ger d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">833.912</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Mann, Thomas,</subfield><subfield code="d">1875-1955.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="4"><subfield code="a">Der Zauberberg :</subfield><subfield code="b">Roman.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Berlin :</subfield><subfield code="b">S. Fischer,</subfield><subfield code="c">1924.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Sanatoriums</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Switzerland</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">833.912 MAN</subfield><subfield code="p">30000041</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample042</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1963    xx |||||||||||||||||ger d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">833.914</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Böll, Heinrich,</subfield><subfield code="d">1917-1985.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Ansichten eines Clowns :</subfield><subfield code="b">Roman.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Köln :</subfield><subfield code="b">Kiepenheuer &amp; Witsch,</subfield><subfield code="c">1963.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Clowns</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Germany</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">833.914 BÖL</subfield><subfield code="p">30000042</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample043</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1928    xx |||||||||||||||||ger d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">838.912</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Benjamin, Walter,</subfield><subfield code="d">1892-1940.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Einbahnstraße.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Berlin :</subfield><subfield code="b">Rowohlt,</subfield><subfield code="c">1928.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Aphorisms and apothegms.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">838.912 BEN</subfield><subfield code="p">30000043</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample044</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1605    xx |||||||||||||||||spa d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">863.3</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Cervantes Saavedra, Miguel de,</subfield><subfield code="d">1547-1616.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="3"><subfield code="a">El ingenioso hidalgo don Quixote de la Mancha.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Madrid :</subfield><subfield code="b">Juan de la Cuesta,</subfield><subfield code="c">1605.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Knights and knighthood</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Spain</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">863.3 CER</subfield><subfield code="p">30000044</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample045</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1967    xx |||||||||||||||||spa d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">863.64</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">García Márquez, Gabriel,</subfield><subfield code="d">1927-2014.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Cien años de soledad.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Buenos Aires :</subfield><subfield code="b">Sudamericana,</subfield><subfield code="c">1967.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Families</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Colombia</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">863.64 GAR</subfield><subfield code="p">30000045</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample046</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1980    xx |||||||||||||||||ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">853.914</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Eco, Umberto,</subfield><subfield code="d">1932-2016.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="3"><subfield code="a">Il nome della rosa.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Milano :</subfield><subfield code="b">Bompiani,</subfield><subfield code="c">1980.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Libraries</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Monks</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Italy</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">853.914 ECO</subfield><subfield code="p">30000046</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample047</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1843    xx |||||||||||||||||dan d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">198.9</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Kierkegaard, Søren,</subfield><subfield code="d">1813-1855.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Frygt og bæven :</subfield><subfield code="b">dialektisk lyrik.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Kjøbenhavn :</subfield><subfield code="b">C.A. Reitzel,</subfield><subfield code="c">1843.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Faith.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Philosophy.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">198.9 KIE</subfield><subfield code="p">30000047</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample048</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1899    xx |||||||||||||||||pol d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">891.853</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Reymont, Władysław Stanisław,</subfield><subfield code="d">1867-1925.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Ziemia obiecana :</subfield><subfield code="b">powieść.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Warszawa :</subfield><subfield code="b">Gebethner i Wolff,</subfield><subfield code="c">1899.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Łódź (Poland)</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Textile industry</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">891.853 REY</subfield><subfield code="p">30000048</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample049</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1869    xx |||||||||||||||||rus d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">891.733</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Tolstoy, Leo,</subfield><subfield code="d">1828-1910.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Voĭna i mir.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Moskva,</subfield><subfield code="c">1869.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Napoleonic Wars, 1800-1815</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Russia</subfield><subfield code="v">Fiction.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(N</subfield><subfield code="a">Толстой, Лев,</subfield><subfield code="d">1828-1910.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/(N</subfield><subfield code="a">Война и мир.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">891.733 TOL</subfield><subfield code="p">30000049</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample050</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1923    xx |||||||||||||||||chi d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">895.13</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Lu, Xun,</subfield><subfield code="d">1881-1936.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="6">880-02</subfield><subfield code="a">Zhongguo xiao shuo shi lüe.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Beijing :</subfield><subfield code="b">Xin chao she,</subfield><subfield code="c">1923.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Chinese fiction</subfield><subfield code="x">History and criticism.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/$1</subfield><subfield code="a">鲁迅,</subfield><subfield code="d">1881-1936.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="0"><subfield code="6">245-02/$1</subfield><subfield code="a">中国小说史略.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">895.13 LU,</subfield><subfield code="p">30000050</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nam a22000007i 4500</leader>
  <controlfield tag="001">sample051</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1929    xx |||||||||||||||||ara d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">892.785</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">Ḥusayn, Ṭāhā,</subfield><subfield code="d">1889-1973.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="3"><subfield code="6">880-02</subfield><subfield code="a">al-Ayyām.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">al-Qāhirah,</subfield><subfield code="c">1929.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Authors</subfield><subfield code="v">Biography.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Egypt</subfield><subfield code="v">Biography.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">100-01/(3/r</subfield><subfield code="a">حسين، طه،</subfield><subfield code="d">1889-1973.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="2"><subfield code="6">245-02/(3/r</subfield><subfield code="a">الأيام.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">892.785 ḤUS</subfield><subfield code="p">30000051</subfield><subfield code="y">Book</subfield></datafield>
</record>
<record>
  <leader>00000nem a22000007i 4500</leader>
  <controlfield tag="001">sample052</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1815    xx |||||||||||||||||eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">554.2</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Smith, William,</subfield><subfield code="d">1769-1839.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="2"><subfield code="a">A delineation of the strata of England and Wales, with part of Scotland.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">J. Cary,</subfield><subfield code="c">1815.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Geology</subfield><subfield code="v">Maps.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">England</subfield><subfield code="v">Maps.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">554.2 SMI</subfield><subfield code="p">30000052</subfield><subfield code="y">Map</subfield></datafield>
</record>
<record>
  <leader>00000ncm a22000007i 4500</leader>
  <controlfield tag="001">sample053</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1905    xx |||||||||||||||||zxx d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">784.2</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Debussy, Claude,</subfield><subfield code="d">1862-1918.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="3"><subfield code="a">La mer :</subfield><subfield code="b">trois esquisses symphoniques.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Paris :</subfield><subfield code="b">Durand,</subfield><subfield code="c">1905.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Orchestral music</subfield><subfield code="v">Scores.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Ocean</subfield><subfield code="v">Songs and music.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">784.2 DEB</subfield><subfield code="p">30000053</subfield><subfield code="y">Score</subfield></datafield>
</record>
<record>
  <leader>00000njm a22000007i 4500</leader>
  <controlfield tag="001">sample054</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220s1959    xx |||||||||||||||||zxx d</controlfield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">781.65</subfield></datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Davis, Miles,</subfield><subfield code="d">1926-1991.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Kind of blue.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">New York :</subfield><subfield code="b">Columbia,</subfield><subfield code="c">1959.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Jazz.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">East</subfield><subfield code="o">781.65 DAV</subfield><subfield code="p">30000054</subfield><subfield code="y">CD</subfield></datafield>
</record>
<record>
  <leader>00000nas a22000007i 4500</leader>
  <controlfield tag="001">sample055</controlfield>
  <controlfield tag="003">Panizzi</controlfield>
  <controlfield tag="008">261220c18699999xx |||||||||||||||||eng d</controlfield>
  <datafield tag="022" ind1=" " ind2=" "><subfield code="a">0028-0836</subfield></datafield>
  <datafield tag="082" ind1="0" ind2="4"><subfield code="a">505</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Nature :</subfield><subfield code="b">a weekly illustrated journal of science.</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="a">London :</subfield><subfield code="b">Macmillan,</subfield><subfield code="c">1869-</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Science</subfield><subfield code="v">Periodicals.</subfield></datafield>
  <datafield tag="952" ind1=" " ind2=" "><subfield code="b">Central</subfield><subfield code="o">505 NAT</subfield><subfield code="p">30000055</subfield><subfield code="y">Book</subfield></datafield>
</record>
</collection>
