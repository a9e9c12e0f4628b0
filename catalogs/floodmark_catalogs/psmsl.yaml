# Numbers, names and positions are those of the Permanent Service for Mean Sea Level's list of
# January 2022. The series stand on its Revised Local Reference.
description: "Monthly mean levels from the Permanent Service for Mean Sea Level, for trends"
metadata:
  format: floodmark-catalog
  format_version: 1
  citation: &cite >-
    Permanent Service for Mean Sea Level (PSMSL); Holgate et al. (2013)
  flagged: &flagged PSMSL marks this station for attention. Read its notes there before you trust a trend.
sources:
  aarhus:
    driver: floodmark
    args: {rlr: 76, station: Aarhus, latitude: 56.147, longitude: 10.224, citation: *cite}
  abashiri:
    driver: floodmark
    args: {rlr: 1104, station: Abashiri, latitude: 44.019, longitude: 144.286, citation: *cite}
  aberdeen-i:
    driver: floodmark
    args: {rlr: 361, station: Aberdeen I, latitude: 57.144, longitude: -2.077, citation: *cite}
  aberdeen-ii:
    driver: floodmark
    args: {rlr: 21, station: Aberdeen II, latitude: 57.15, longitude: -2.083, citation: *cite}
  abidjan:
    driver: floodmark
    args: {rlr: 1313, station: Abidjan, latitude: 5.25, longitude: -4.0, citation: *cite}
  aburatsu:
    driver: floodmark
    args: {rlr: 814, station: Aburatsu, latitude: 31.577, longitude: 131.409, citation: *cite}
  aburatsubo:
    driver: floodmark
    args: {rlr: 130, station: Aburatsubo, latitude: 35.16, longitude: 139.615, citation: *cite}
  acajutla:
    driver: floodmark
    args: {rlr: 1011, station: Acajutla, latitude: 13.567, longitude: -89.833, warning: *flagged, citation: *cite}
  acajutla-2:
    driver: floodmark
    args: {rlr: 1302, station: Acajutla 2, latitude: 13.583, longitude: -89.833, citation: *cite}
  acapulco:
    driver: floodmark
    args: {rlr: 686, station: Acapulco, latitude: 16.833, longitude: -99.917, citation: *cite}
  adak-sweeper-cove:
    driver: floodmark
    args: {rlr: 487, station: Adak Sweeper Cove, latitude: 51.863, longitude: -176.632, warning: *flagged, citation: *cite}
  aden:
    driver: floodmark
    args: {rlr: 44, station: Aden, latitude: 12.788, longitude: 44.974, citation: *cite}
  aguadilla:
    driver: floodmark
    args: {rlr: 2121, station: Aguadilla, latitude: 18.457, longitude: -67.163, citation: *cite}
  aion:
    driver: floodmark
    args: {rlr: 730, station: Aion, latitude: 69.933, longitude: 167.983, citation: *cite}
  ajaccio:
    driver: floodmark
    args: {rlr: 1929, station: Ajaccio, latitude: 41.923, longitude: 8.763, citation: *cite}
  akko:
    driver: floodmark
    args: {rlr: 2218, station: Akko, latitude: 32.919, longitude: 35.07, citation: *cite}
  akune:
    driver: floodmark
    args: {rlr: 1265, station: Akune, latitude: 32.017, longitude: 130.191, citation: *cite}
  akyab:
    driver: floodmark
    args: {rlr: 421, station: Akyab, latitude: 20.133, longitude: 92.9, citation: *cite}
  alameda-naval-air-station:
    driver: floodmark
    args: {rlr: 437, station: Alameda (Naval Air Station), latitude: 37.772, longitude: -122.298, citation: *cite}
  alamitos-bay-entrance:
    driver: floodmark
    args: {rlr: 717, station: Alamitos Bay Entrance, latitude: 33.75, longitude: -118.117, citation: *cite}
  albany:
    driver: floodmark
    args: {rlr: 957, station: Albany, latitude: -35.034, longitude: 117.893, citation: *cite}
  alcudia:
    driver: floodmark
    args: {rlr: 2063, station: Alcudia, latitude: 39.835, longitude: 3.139, citation: *cite}
  alert:
    driver: floodmark
    args: {rlr: 1110, station: Alert, latitude: 82.49, longitude: -62.32, citation: *cite}
  alert-bay:
    driver: floodmark
    args: {rlr: 554, station: Alert Bay, latitude: 50.583, longitude: -126.95, citation: *cite}
  alesund:
    driver: floodmark
    args: {rlr: 509, station: Alesund, latitude: 62.469, longitude: 6.152, citation: *cite}
  alexandria:
    driver: floodmark
    args: {rlr: 503, station: Alexandria, latitude: 31.217, longitude: 29.917, citation: *cite}
  alexandroupolis:
    driver: floodmark
    args: {rlr: 1238, station: Alexandroupolis, latitude: 40.844, longitude: 25.878, citation: *cite}
  algeciras:
    driver: floodmark
    args: {rlr: 490, station: Algeciras, latitude: 36.121, longitude: -5.435, citation: *cite}
  algeciras-2:
    driver: floodmark
    args: {rlr: 2055, station: Algeciras 2, latitude: 36.177, longitude: -5.398, citation: *cite}
  algeciras-b:
    driver: floodmark
    args: {rlr: 2117, station: Algeciras B, latitude: 36.121, longitude: -5.437, citation: *cite}
  alicante-1:
    driver: floodmark
    args: {rlr: 208, station: Alicante 1, latitude: 38.338, longitude: -0.478, warning: *flagged, citation: *cite}
  alicante-2:
    driver: floodmark
    args: {rlr: 960, station: Alicante 2, latitude: 38.339, longitude: -0.481, citation: *cite}
  alitak-lazy-bay:
    driver: floodmark
    args: {rlr: 2301, station: "Alitak, Lazy Bay", latitude: 56.898, longitude: -154.247, citation: *cite}
  almeria:
    driver: floodmark
    args: {rlr: 1455, station: Almeria, latitude: 36.832, longitude: -2.485, citation: *cite}
  almeria-2:
    driver: floodmark
    args: {rlr: 2056, station: Almeria 2, latitude: 36.83, longitude: -2.478, citation: *cite}
  almirante-brown:
    driver: floodmark
    args: {rlr: 858, station: Almirante Brown, latitude: -64.9, longitude: -62.867, citation: *cite}
  alotau:
    driver: floodmark
    args: {rlr: 1607, station: Alotau, latitude: -10.317, longitude: 150.45, citation: *cite}
  alvarado:
    driver: floodmark
    args: {rlr: 768, station: Alvarado, latitude: 18.767, longitude: -95.767, citation: *cite}
  amasra:
    driver: floodmark
    args: {rlr: 1919, station: Amasra, latitude: 41.433, longitude: 32.233, citation: *cite}
  ambarchik:
    driver: floodmark
    args: {rlr: 604, station: Ambarchik, latitude: 69.617, longitude: 162.3, citation: *cite}
  amderma:
    driver: floodmark
    args: {rlr: 599, station: Amderma, latitude: 69.75, longitude: 61.7, citation: *cite}
  american-river:
    driver: floodmark
    args: {rlr: 631, station: American River, latitude: -35.8, longitude: 137.767, citation: *cite}
  amherst:
    driver: floodmark
    args: {rlr: 746, station: Amherst, latitude: 16.083, longitude: 97.567, citation: *cite}
  amrum-wittduen:
    driver: floodmark
    args: {rlr: 1036, station: Amrum (Wittduen), latitude: 54.617, longitude: 8.383, citation: *cite}
  anabar:
    driver: floodmark
    args: {rlr: 1780, station: Anabar, latitude: 73.217, longitude: 113.5, citation: *cite}
  anchorage:
    driver: floodmark
    args: {rlr: 1067, station: Anchorage, latitude: 61.238, longitude: -149.89, warning: *flagged, citation: *cite}
  ancona:
    driver: floodmark
    args: {rlr: 101, station: Ancona, latitude: 43.583, longitude: 13.483, citation: *cite}
  ancona-ii:
    driver: floodmark
    args: {rlr: 2098, station: Ancona II, latitude: 43.625, longitude: 13.507, citation: *cite}
  ancud:
    driver: floodmark
    args: {rlr: 2264, station: Ancud, latitude: -41.867, longitude: -73.832, citation: *cite}
  andenes:
    driver: floodmark
    args: {rlr: 425, station: Andenes, latitude: 69.326, longitude: 16.135, citation: *cite}
  andreia-andreia-ostrov:
    driver: floodmark
    args: {rlr: 646, station: Andreia (Andreia Ostrov), latitude: 76.8, longitude: 110.75, citation: *cite}
  angra-do-heroismo:
    driver: floodmark
    args: {rlr: 380, station: Angra do Heroismo, latitude: 38.65, longitude: -27.233, warning: *flagged, citation: *cite}
  anheung:
    driver: floodmark
    args: {rlr: 1699, station: Anheung, latitude: 36.674, longitude: 126.132, citation: *cite}
  annapolis-naval-academy:
    driver: floodmark
    args: {rlr: 311, station: Annapolis (Naval Academy), latitude: 38.983, longitude: -76.48, citation: *cite}
  ansan:
    driver: floodmark
    args: {rlr: 1922, station: Ansan, latitude: 37.192, longitude: 126.647, citation: *cite}
  antalya-ii:
    driver: floodmark
    args: {rlr: 1681, station: Antalya II, latitude: 36.833, longitude: 30.617, citation: *cite}
  antifer:
    driver: floodmark
    args: {rlr: 1383, station: Antifer, latitude: 49.65, longitude: 0.15, citation: *cite}
  antipaiuta:
    driver: floodmark
    args: {rlr: 1128, station: Antipaiuta, latitude: 69.083, longitude: 76.85, citation: *cite}
  antofagasta:
    driver: floodmark
    args: {rlr: 511, station: Antofagasta, latitude: -23.65, longitude: -70.417, warning: *flagged, citation: *cite}
  antofagasta-2:
    driver: floodmark
    args: {rlr: 510, station: Antofagasta 2, latitude: -23.653, longitude: -70.404, citation: *cite}
  apalachicola:
    driver: floodmark
    args: {rlr: 1193, station: Apalachicola, latitude: 29.727, longitude: -84.982, citation: *cite}
  apia-b:
    driver: floodmark
    args: {rlr: 1840, station: Apia B, latitude: -13.827, longitude: -171.761, warning: *flagged, citation: *cite}
  apra-harbor:
    driver: floodmark
    args: {rlr: 540, station: Apra Harbor, latitude: 13.438, longitude: 144.653, citation: *cite}
  arcachon-eyrac:
    driver: floodmark
    args: {rlr: 1918, station: Arcachon-Eyrac, latitude: 44.665, longitude: -1.164, citation: *cite}
  arena-cove-california:
    driver: floodmark
    args: {rlr: 2125, station: "Arena Cove, California", latitude: 38.913, longitude: -123.707, citation: *cite}
  argentia:
    driver: floodmark
    args: {rlr: 1321, station: Argentia, latitude: 47.3, longitude: -53.983, citation: *cite}
  argentine-islands:
    driver: floodmark
    args: {rlr: 913, station: Argentine Islands, latitude: -65.246, longitude: -64.257, citation: *cite}
  arica:
    driver: floodmark
    args: {rlr: 618, station: Arica, latitude: -18.467, longitude: -70.333, warning: *flagged, citation: *cite}
  arinaga:
    driver: floodmark
    args: {rlr: 2049, station: Arinaga, latitude: 27.847, longitude: -15.401, citation: *cite}
  arko:
    driver: floodmark
    args: {rlr: 2359, station: Arko, latitude: 58.484, longitude: 16.961, citation: *cite}
  arrecife:
    driver: floodmark
    args: {rlr: 593, station: Arrecife, latitude: 28.972, longitude: -13.53, citation: *cite}
  arrecife-2:
    driver: floodmark
    args: {rlr: 2066, station: Arrecife 2, latitude: 28.972, longitude: -13.53, citation: *cite}
  arrecife-d:
    driver: floodmark
    args: {rlr: 1710, station: Arrecife-D, latitude: 28.966, longitude: -13.538, citation: *cite}
  arun-platform:
    driver: floodmark
    args: {rlr: 2280, station: Arun Platform, latitude: 50.77, longitude: -0.492, citation: *cite}
  asamushi:
    driver: floodmark
    args: {rlr: 721, station: Asamushi, latitude: 40.898, longitude: 140.859, citation: *cite}
  ashdod-ii:
    driver: floodmark
    args: {rlr: 2219, station: Ashdod II, latitude: 31.831, longitude: 34.641, citation: *cite}
  ashklon:
    driver: floodmark
    args: {rlr: 2220, station: Ashklon, latitude: 31.682, longitude: 34.557, citation: *cite}
  astoria-tongue-point:
    driver: floodmark
    args: {rlr: 265, station: Astoria (Tongue Point), latitude: 46.207, longitude: -123.768, citation: *cite}
  atka-nazan-bay:
    driver: floodmark
    args: {rlr: 2303, station: "Atka, Nazan Bay", latitude: 52.232, longitude: -174.173, citation: *cite}
  atlantic-city:
    driver: floodmark
    args: {rlr: 180, station: Atlantic City, latitude: 39.355, longitude: -74.418, citation: *cite}
  auckland-ii:
    driver: floodmark
    args: {rlr: 150, station: Auckland II, latitude: -36.843, longitude: 174.769, citation: *cite}
  auckland-waitemata-harbour:
    driver: floodmark
    args: {rlr: 217, station: Auckland-Waitemata Harbour, latitude: -36.843, longitude: 174.769, citation: *cite}
  aveiro:
    driver: floodmark
    args: {rlr: 1402, station: Aveiro, latitude: 40.65, longitude: -8.75, citation: *cite}
  avonmouth:
    driver: floodmark
    args: {rlr: 257, station: Avonmouth, latitude: 51.508, longitude: -2.713, citation: *cite}
  awa-sima:
    driver: floodmark
    args: {rlr: 1093, station: Awa Sima, latitude: 38.468, longitude: 139.255, citation: *cite}
  ayukawa:
    driver: floodmark
    args: {rlr: 131, station: Ayukawa, latitude: 38.297, longitude: 141.505, citation: *cite}
  backevik:
    driver: floodmark
    args: {rlr: 97, station: Backevik, latitude: 58.367, longitude: 11.25, citation: *cite}
  bahia-de-los-angeles:
    driver: floodmark
    args: {rlr: 1357, station: Bahia de Los Angeles, latitude: 28.967, longitude: -113.55, citation: *cite}
  bahia-esperanza:
    driver: floodmark
    args: {rlr: 988, station: Bahia Esperanza, latitude: -63.3, longitude: -56.917, citation: *cite}
  bahia-san-quintin:
    driver: floodmark
    args: {rlr: 1457, station: Bahia San Quintin, latitude: 30.483, longitude: -115.983, citation: *cite}
  baie-comeau:
    driver: floodmark
    args: {rlr: 1218, station: Baie Comeau, latitude: 49.233, longitude: -68.133, citation: *cite}
  bakar:
    driver: floodmark
    args: {rlr: 353, station: Bakar, latitude: 45.3, longitude: 14.533, citation: *cite}
  balanacan-marinduque:
    driver: floodmark
    args: {rlr: 2157, station: "Balanacan, Marinduque", latitude: 13.533, longitude: 121.867, citation: *cite}
  balboa:
    driver: floodmark
    args: {rlr: 163, station: Balboa, latitude: 8.967, longitude: -79.567, citation: *cite}
  balintang-quezon-palawan:
    driver: floodmark
    args: {rlr: 2155, station: "Balintang, Quezon, Palawan", latitude: 9.35, longitude: 118.133, citation: *cite}
  ballina:
    driver: floodmark
    args: {rlr: 319, station: Ballina, latitude: -28.867, longitude: 153.583, citation: *cite}
  baltimore:
    driver: floodmark
    args: {rlr: 148, station: Baltimore, latitude: 39.267, longitude: -76.578, citation: *cite}
  baltra-b:
    driver: floodmark
    args: {rlr: 1645, station: Baltra-B, latitude: -0.433, longitude: -90.283, citation: *cite}
  bamfield:
    driver: floodmark
    args: {rlr: 1242, station: Bamfield, latitude: 48.85, longitude: -125.133, citation: *cite}
  bangor:
    driver: floodmark
    args: {rlr: 1856, station: Bangor, latitude: 54.665, longitude: -5.669, citation: *cite}
  bar:
    driver: floodmark
    args: {rlr: 1075, station: Bar, latitude: 42.083, longitude: 19.083, citation: *cite}
  bar-harbor-frenchman-bay-me:
    driver: floodmark
    args: {rlr: 525, station: "Bar Harbor, Frenchman Bay, Me", latitude: 44.392, longitude: -68.205, citation: *cite}
  barahona:
    driver: floodmark
    args: {rlr: 745, station: Barahona, latitude: 18.2, longitude: -71.083, citation: *cite}
  barcelona:
    driver: floodmark
    args: {rlr: 1811, station: Barcelona, latitude: 41.342, longitude: 2.166, citation: *cite}
  barentsburg:
    driver: floodmark
    args: {rlr: 541, station: Barentsburg, latitude: 78.067, longitude: 14.25, citation: *cite}
  barentsburg-ii-spitsbergen:
    driver: floodmark
    args: {rlr: 547, station: Barentsburg II (Spitsbergen), latitude: 78.067, longitude: 14.25, citation: *cite}
  bari:
    driver: floodmark
    args: {rlr: 2075, station: Bari, latitude: 41.14, longitude: 16.866, citation: *cite}
  barmouth:
    driver: floodmark
    args: {rlr: 1771, station: Barmouth, latitude: 52.719, longitude: -4.045, citation: *cite}
  barseback:
    driver: floodmark
    args: {rlr: 2109, station: Barseback, latitude: 55.756, longitude: 12.903, citation: *cite}
  batiscan:
    driver: floodmark
    args: {rlr: 144, station: Batiscan, latitude: 46.5, longitude: -72.25, citation: *cite}
  batumi:
    driver: floodmark
    args: {rlr: 51, station: Batumi, latitude: 41.633, longitude: 41.7, warning: *flagged, citation: *cite}
  bay-waveland-yacht-club:
    driver: floodmark
    args: {rlr: 1715, station: Bay Waveland Yacht Club, latitude: 30.325, longitude: -89.325, citation: *cite}
  bay-waveland-yacht-club-ii:
    driver: floodmark
    args: {rlr: 2215, station: Bay Waveland Yacht Club II, latitude: 30.326, longitude: -89.326, citation: *cite}
  beachport:
    driver: floodmark
    args: {rlr: 304, station: Beachport, latitude: -37.5, longitude: 140.0, citation: *cite}
  beaufort:
    driver: floodmark
    args: {rlr: 1537, station: Beaufort, latitude: 32.433, longitude: -80.667, citation: *cite}
  beaufort-north-carolina:
    driver: floodmark
    args: {rlr: 2295, station: "Beaufort, North Carolina", latitude: 34.72, longitude: -76.67, citation: *cite}
  becancour:
    driver: floodmark
    args: {rlr: 1798, station: Becancour, latitude: 46.4, longitude: -72.383, citation: *cite}
  bedford-institute:
    driver: floodmark
    args: {rlr: 2352, station: Bedford Institute, latitude: 44.683, longitude: -63.617, citation: *cite}
  beihai:
    driver: floodmark
    args: {rlr: 1408, station: Beihai, latitude: 21.483, longitude: 109.083, citation: *cite}
  belem:
    driver: floodmark
    args: {rlr: 580, station: Belem, latitude: -1.45, longitude: -48.5, citation: *cite}
  belfast:
    driver: floodmark
    args: {rlr: 861, station: Belfast, latitude: 54.6, longitude: -5.917, citation: *cite}
  belfast-2:
    driver: floodmark
    args: {rlr: 219, station: Belfast 2, latitude: 54.6, longitude: -5.917, citation: *cite}
  bella-bella:
    driver: floodmark
    args: {rlr: 984, station: Bella Bella, latitude: 52.167, longitude: -128.133, citation: *cite}
  bella-coola:
    driver: floodmark
    args: {rlr: 1084, station: Bella Coola, latitude: 52.367, longitude: -126.783, citation: *cite}
  belledune:
    driver: floodmark
    args: {rlr: 2069, station: Belledune, latitude: 47.9, longitude: -65.85, citation: *cite}
  belyi-nos:
    driver: floodmark
    args: {rlr: 859, station: Belyi Nos, latitude: 69.6, longitude: 60.217, citation: *cite}
  benoa-b:
    driver: floodmark
    args: {rlr: 2200, station: Benoa B, latitude: -8.747, longitude: 115.212, citation: *cite}
  bergen:
    driver: floodmark
    args: {rlr: 58, station: Bergen, latitude: 60.398, longitude: 5.32, citation: *cite}
  bergen-point-staten-is:
    driver: floodmark
    args: {rlr: 1637, station: "Bergen Point, Staten Is.", latitude: 40.637, longitude: -74.142, citation: *cite}
  berlevag:
    driver: floodmark
    args: {rlr: 442, station: Berlevag, latitude: 70.85, longitude: 29.1, citation: *cite}
  betio:
    driver: floodmark
    args: {rlr: 1804, station: Betio, latitude: 1.365, longitude: 172.933, citation: *cite}
  bhaunagar-i:
    driver: floodmark
    args: {rlr: 420, station: Bhaunagar I, latitude: 21.8, longitude: 72.3, warning: *flagged, citation: *cite}
  bhaunagar-ii:
    driver: floodmark
    args: {rlr: 804, station: Bhaunagar II, latitude: 21.75, longitude: 72.233, citation: *cite}
  bilbao:
    driver: floodmark
    args: {rlr: 1806, station: Bilbao, latitude: 43.352, longitude: -3.045, citation: *cite}
  billinga:
    driver: floodmark
    args: {rlr: 708, station: Billinga, latitude: 69.883, longitude: 175.767, citation: *cite}
  bintulu:
    driver: floodmark
    args: {rlr: 1833, station: Bintulu, latitude: 3.262, longitude: 113.064, citation: *cite}
  birkenhead-alfred-dock:
    driver: floodmark
    args: {rlr: 765, station: Birkenhead (Alfred Dock), latitude: 53.4, longitude: -3.017, citation: *cite}
  bitung-ii:
    driver: floodmark
    args: {rlr: 1709, station: Bitung II, latitude: 1.433, longitude: 125.2, citation: *cite}
  bjorn:
    driver: floodmark
    args: {rlr: 90, station: Bjorn, latitude: 60.633, longitude: 17.967, citation: *cite}
  bluff-southland-harbour:
    driver: floodmark
    args: {rlr: 213, station: Bluff (Southland Harbour), latitude: -46.598, longitude: 168.345, citation: *cite}
  bodo:
    driver: floodmark
    args: {rlr: 562, station: Bodo, latitude: 67.288, longitude: 14.391, citation: *cite}
  bodrum-ii:
    driver: floodmark
    args: {rlr: 1680, station: Bodrum II, latitude: 37.033, longitude: 27.417, citation: *cite}
  bolvanskii-nos-fedorova:
    driver: floodmark
    args: {rlr: 651, station: Bolvanskii Nos (Fedorova), latitude: 70.45, longitude: 59.083, citation: *cite}
  bombay-princes-dock:
    driver: floodmark
    args: {rlr: 212, station: Bombay (Princes Dock), latitude: 18.95, longitude: 72.833, citation: *cite}
  bonanza:
    driver: floodmark
    args: {rlr: 1809, station: Bonanza, latitude: 36.802, longitude: -6.338, citation: *cite}
  bonavista:
    driver: floodmark
    args: {rlr: 2135, station: Bonavista, latitude: 48.651, longitude: -53.115, citation: *cite}
  booby-island:
    driver: floodmark
    args: {rlr: 1268, station: Booby Island, latitude: -10.603, longitude: 141.91, citation: *cite}
  borkum-fischerbalje:
    driver: floodmark
    args: {rlr: 1037, station: Borkum (Fischerbalje), latitude: 53.557, longitude: 6.748, citation: *cite}
  boryeong:
    driver: floodmark
    args: {rlr: 1675, station: Boryeong, latitude: 36.406, longitude: 126.486, citation: *cite}
  boston:
    driver: floodmark
    args: {rlr: 235, station: Boston, latitude: 42.353, longitude: -71.053, citation: *cite}
  boucau:
    driver: floodmark
    args: {rlr: 1801, station: Boucau, latitude: 43.527, longitude: -1.515, citation: *cite}
  boulogne:
    driver: floodmark
    args: {rlr: 471, station: Boulogne, latitude: 50.728, longitude: 1.577, citation: *cite}
  bourgas:
    driver: floodmark
    args: {rlr: 317, station: Bourgas, latitude: 42.483, longitude: 27.483, citation: *cite}
  bournemouth:
    driver: floodmark
    args: {rlr: 1878, station: Bournemouth, latitude: 50.714, longitude: -1.875, citation: *cite}
  boutilier-point:
    driver: floodmark
    args: {rlr: 1259, station: Boutilier Point, latitude: 44.667, longitude: -63.967, citation: *cite}
  bowen-ii:
    driver: floodmark
    args: {rlr: 2074, station: Bowen II, latitude: -20.017, longitude: 148.25, citation: *cite}
  brest:
    driver: floodmark
    args: {rlr: 1, station: Brest, latitude: 48.383, longitude: -4.495, citation: *cite}
  bridgeport:
    driver: floodmark
    args: {rlr: 1068, station: Bridgeport, latitude: 41.173, longitude: -73.182, citation: *cite}
  brighton:
    driver: floodmark
    args: {rlr: 677, station: Brighton, latitude: -35.033, longitude: 138.517, citation: *cite}
  brisbane-west-inner-bar:
    driver: floodmark
    args: {rlr: 822, station: Brisbane (West Inner Bar), latitude: -27.367, longitude: 153.167, citation: *cite}
  bronnoysund:
    driver: floodmark
    args: {rlr: 803, station: Bronnoysund, latitude: 65.483, longitude: 12.217, citation: *cite}
  broome:
    driver: floodmark
    args: {rlr: 1159, station: Broome, latitude: -18.001, longitude: 122.219, citation: *cite}
  brunswick-heads:
    driver: floodmark
    args: {rlr: 2310, station: Brunswick Heads, latitude: -28.537, longitude: 153.552, citation: *cite}
  buckie:
    driver: floodmark
    args: {rlr: 1281, station: Buckie, latitude: 57.667, longitude: -2.967, citation: *cite}
  bucksport-waccamaw-r:
    driver: floodmark
    args: {rlr: 1720, station: "Bucksport, Waccamaw R.", latitude: 33.647, longitude: -79.095, citation: *cite}
  buenaventura:
    driver: floodmark
    args: {rlr: 456, station: Buenaventura, latitude: 3.9, longitude: -77.1, citation: *cite}
  buenos-aires:
    driver: floodmark
    args: {rlr: 157, station: Buenos Aires, latitude: -34.6, longitude: -58.367, citation: *cite}
  bugrino:
    driver: floodmark
    args: {rlr: 2025, station: Bugrino, latitude: 68.8, longitude: 49.333, citation: *cite}
  bukom:
    driver: floodmark
    args: {rlr: 2032, station: Bukom, latitude: 1.226, longitude: 103.778, citation: *cite}
  bunbury:
    driver: floodmark
    args: {rlr: 834, station: Bunbury, latitude: -33.323, longitude: 115.66, citation: *cite}
  bundaberg-burnett-heads:
    driver: floodmark
    args: {rlr: 1154, station: "Bundaberg, Burnett Heads", latitude: -24.767, longitude: 152.383, citation: *cite}
  buorhaia-buorhaia-mys:
    driver: floodmark
    args: {rlr: 735, station: Buorhaia (Buorhaia Mys), latitude: 71.95, longitude: 132.767, citation: *cite}
  burnie:
    driver: floodmark
    args: {rlr: 683, station: Burnie, latitude: -41.05, longitude: 145.915, citation: *cite}
  busan:
    driver: floodmark
    args: {rlr: 955, station: Busan, latitude: 35.096, longitude: 129.036, citation: *cite}
  busan-new-port:
    driver: floodmark
    args: {rlr: 2250, station: Busan New Port, latitude: 35.078, longitude: 128.787, citation: *cite}
  buzzards-bay:
    driver: floodmark
    args: {rlr: 776, station: Buzzards Bay, latitude: 41.742, longitude: -70.617, citation: *cite}
  bykov-mys-bykov-mys:
    driver: floodmark
    args: {rlr: 1399, station: Bykov Mys (Bykov Mys), latitude: 72.0, longitude: 129.117, citation: *cite}
  cabo-cruz:
    driver: floodmark
    args: {rlr: 1910, station: Cabo Cruz, latitude: 19.833, longitude: -77.733, citation: *cite}
  cabo-de-san-antonio:
    driver: floodmark
    args: {rlr: 1297, station: Cabo de San Antonio, latitude: 21.9, longitude: -84.9, citation: *cite}
  cabo-san-lucas:
    driver: floodmark
    args: {rlr: 1355, station: Cabo San Lucas, latitude: 22.883, longitude: -109.9, citation: *cite}
  cadiz-ii:
    driver: floodmark
    args: {rlr: 209, station: Cadiz II, latitude: 36.528, longitude: -6.311, citation: *cite}
  cadiz-iii:
    driver: floodmark
    args: {rlr: 985, station: Cadiz III, latitude: 36.54, longitude: -6.286, citation: *cite}
  cagliari:
    driver: floodmark
    args: {rlr: 104, station: Cagliari, latitude: 39.2, longitude: 9.167, citation: *cite}
  cagliari-ii:
    driver: floodmark
    args: {rlr: 2089, station: Cagliari II, latitude: 39.21, longitude: 9.114, citation: *cite}
  cairns:
    driver: floodmark
    args: {rlr: 953, station: Cairns, latitude: -16.917, longitude: 145.783, warning: *flagged, citation: *cite}
  calais:
    driver: floodmark
    args: {rlr: 455, station: Calais, latitude: 50.969, longitude: 1.868, citation: *cite}
  caldera:
    driver: floodmark
    args: {rlr: 619, station: Caldera, latitude: -27.067, longitude: -70.833, warning: *flagged, citation: *cite}
  caleta-percy:
    driver: floodmark
    args: {rlr: 994, station: Caleta Percy, latitude: -52.9, longitude: -70.267, citation: *cite}
  callao-2:
    driver: floodmark
    args: {rlr: 1274, station: Callao 2, latitude: -12.05, longitude: -77.15, warning: *flagged, citation: *cite}
  cambridge:
    driver: floodmark
    args: {rlr: 481, station: Cambridge, latitude: 38.575, longitude: -76.072, citation: *cite}
  cambridge-bay:
    driver: floodmark
    args: {rlr: 1132, station: Cambridge Bay, latitude: 69.117, longitude: -105.067, citation: *cite}
  cambridge-ii:
    driver: floodmark
    args: {rlr: 1295, station: Cambridge II, latitude: 38.573, longitude: -76.068, citation: *cite}
  camp-cove:
    driver: floodmark
    args: {rlr: 549, station: Camp Cove, latitude: -33.833, longitude: 151.283, warning: *flagged, citation: *cite}
  campbell-river:
    driver: floodmark
    args: {rlr: 1323, station: Campbell River, latitude: 50.017, longitude: -125.233, citation: *cite}
  cananeia:
    driver: floodmark
    args: {rlr: 726, station: Cananeia, latitude: -25.017, longitude: -47.933, warning: *flagged, citation: *cite}
  canavieiras:
    driver: floodmark
    args: {rlr: 699, station: Canavieiras, latitude: -15.667, longitude: -38.967, citation: *cite}
  cap-aux-meules:
    driver: floodmark
    args: {rlr: 2031, station: Cap Aux Meules, latitude: 47.379, longitude: -61.857, citation: *cite}
  cape-ferguson:
    driver: floodmark
    args: {rlr: 1492, station: Cape Ferguson, latitude: -19.277, longitude: 147.058, citation: *cite}
  cape-hatteras-north-carolina:
    driver: floodmark
    args: {rlr: 2294, station: "Cape Hatteras, North Carolina", latitude: 35.223, longitude: -75.635, citation: *cite}
  cape-lambert:
    driver: floodmark
    args: {rlr: 1328, station: Cape Lambert, latitude: -20.588, longitude: 117.186, citation: *cite}
  cape-may:
    driver: floodmark
    args: {rlr: 1153, station: Cape May, latitude: 38.968, longitude: -74.96, citation: *cite}
  cape-parry:
    driver: floodmark
    args: {rlr: 1282, station: Cape Parry, latitude: 70.15, longitude: -124.667, citation: *cite}
  cape-roberts-antarctica:
    driver: floodmark
    args: {rlr: 1763, station: Cape Roberts Antarctica, latitude: -77.034, longitude: 163.191, citation: *cite}
  cape-town-granger-bay:
    driver: floodmark
    args: {rlr: 1195, station: Cape Town (Granger Bay), latitude: -33.905, longitude: 18.435, warning: *flagged, citation: *cite}
  capo-passero:
    driver: floodmark
    args: {rlr: 873, station: Capo Passero, latitude: 36.667, longitude: 15.3, citation: *cite}
  carloforte:
    driver: floodmark
    args: {rlr: 2076, station: Carloforte, latitude: 39.148, longitude: 8.309, citation: *cite}
  carnarvon:
    driver: floodmark
    args: {rlr: 1115, station: Carnarvon, latitude: -24.899, longitude: 113.651, citation: *cite}
  cartagena-1460:
    driver: floodmark
    args: {rlr: 1460, station: Cartagena, latitude: 37.597, longitude: -0.974, citation: *cite}
  cartagena-572:
    driver: floodmark
    args: {rlr: 572, station: Cartagena, latitude: 10.4, longitude: -75.55, citation: *cite}
  cascais:
    driver: floodmark
    args: {rlr: 52, station: Cascais, latitude: 38.683, longitude: -9.417, citation: *cite}
  casey:
    driver: floodmark
    args: {rlr: 1886, station: Casey, latitude: -66.267, longitude: 110.517, citation: *cite}
  casilda-ii:
    driver: floodmark
    args: {rlr: 2021, station: Casilda II, latitude: 21.753, longitude: -79.992, citation: *cite}
  catania:
    driver: floodmark
    args: {rlr: 102, station: Catania, latitude: 37.5, longitude: 15.133, citation: *cite}
  catania-ii:
    driver: floodmark
    args: {rlr: 2094, station: Catania II, latitude: 37.498, longitude: 15.094, citation: *cite}
  caticlan-malay-aklan:
    driver: floodmark
    args: {rlr: 2172, station: Caticlan Malay Aklan, latitude: 11.95, longitude: 121.933, citation: *cite}
  cayo-loco:
    driver: floodmark
    args: {rlr: 2289, station: Cayo Loco, latitude: 22.151, longitude: -80.454, citation: *cite}
  cebu:
    driver: floodmark
    args: {rlr: 394, station: Cebu, latitude: 10.3, longitude: 123.917, citation: *cite}
  cedar-key-i:
    driver: floodmark
    args: {rlr: 199, station: Cedar Key I, latitude: 29.133, longitude: -83.033, citation: *cite}
  cedar-key-ii:
    driver: floodmark
    args: {rlr: 428, station: Cedar Key II, latitude: 29.135, longitude: -83.032, citation: *cite}
  cendering:
    driver: floodmark
    args: {rlr: 1592, station: Cendering, latitude: 5.265, longitude: 103.187, citation: *cite}
  centuri:
    driver: floodmark
    args: {rlr: 2207, station: Centuri, latitude: 42.966, longitude: 9.35, citation: *cite}
  ceuta:
    driver: floodmark
    args: {rlr: 498, station: Ceuta, latitude: 35.892, longitude: -5.316, citation: *cite}
  chabahar-ii:
    driver: floodmark
    args: {rlr: 2228, station: Chabahar II, latitude: 25.296, longitude: 60.603, citation: *cite}
  champerico:
    driver: floodmark
    args: {rlr: 1201, station: Champerico, latitude: 14.283, longitude: -91.917, citation: *cite}
  champlain:
    driver: floodmark
    args: {rlr: 1005, station: Champlain, latitude: 46.433, longitude: -72.4, citation: *cite}
  charchanga:
    driver: floodmark
    args: {rlr: 1496, station: Charchanga, latitude: 22.217, longitude: 91.05, citation: *cite}
  charleston-i:
    driver: floodmark
    args: {rlr: 234, station: Charleston I, latitude: 32.782, longitude: -79.925, citation: *cite}
  charleston-ii:
    driver: floodmark
    args: {rlr: 1269, station: Charleston II, latitude: 43.345, longitude: -124.322, citation: *cite}
  charlotte-amalie:
    driver: floodmark
    args: {rlr: 1393, station: Charlotte Amalie, latitude: 18.335, longitude: -64.92, citation: *cite}
  charlottetown:
    driver: floodmark
    args: {rlr: 427, station: Charlottetown, latitude: 46.233, longitude: -63.117, citation: *cite}
  chatham-island:
    driver: floodmark
    args: {rlr: 1920, station: Chatham Island, latitude: -43.946, longitude: -176.561, citation: *cite}
  chennai:
    driver: floodmark
    args: {rlr: 205, station: Chennai, latitude: 13.1, longitude: 80.3, citation: *cite}
  cherbourg:
    driver: floodmark
    args: {rlr: 467, station: Cherbourg, latitude: 49.651, longitude: -1.636, citation: *cite}
  cherry-point:
    driver: floodmark
    args: {rlr: 1633, station: Cherry Point, latitude: 48.863, longitude: -122.757, citation: *cite}
  chesapeake-bay-br-tun:
    driver: floodmark
    args: {rlr: 1635, station: Chesapeake Bay Br. Tun., latitude: 36.967, longitude: -76.113, citation: *cite}
  chetyrehstolbovoi:
    driver: floodmark
    args: {rlr: 650, station: Chetyrehstolbovoi, latitude: 70.633, longitude: 162.483, citation: *cite}
  chi-ma-wan-lantau-island:
    driver: floodmark
    args: {rlr: 987, station: "Chi Ma Wan, Lantau Island", latitude: 22.233, longitude: 114.0, citation: *cite}
  chichijima:
    driver: floodmark
    args: {rlr: 1391, station: Chichijima, latitude: 27.083, longitude: 142.183, citation: *cite}
  chimbote:
    driver: floodmark
    args: {rlr: 771, station: Chimbote, latitude: -9.083, longitude: -78.633, citation: *cite}
  chinhae:
    driver: floodmark
    args: {rlr: 970, station: Chinhae, latitude: 35.15, longitude: 128.65, citation: *cite}
  chittagong-a:
    driver: floodmark
    args: {rlr: 2196, station: Chittagong A, latitude: 22.247, longitude: 91.825, citation: *cite}
  choshi-gyoko:
    driver: floodmark
    args: {rlr: 1544, station: Choshi-Gyoko, latitude: 35.744, longitude: 140.858, citation: *cite}
  choshi-i:
    driver: floodmark
    args: {rlr: 879, station: Choshi I, latitude: 35.733, longitude: 140.867, citation: *cite}
  christiansted-harbour:
    driver: floodmark
    args: {rlr: 2118, station: Christiansted Harbour, latitude: 17.75, longitude: -64.705, citation: *cite}
  christmas-island:
    driver: floodmark
    args: {rlr: 801, station: Christmas Island, latitude: 1.983, longitude: -157.467, citation: *cite}
  christmas-island-ii:
    driver: floodmark
    args: {rlr: 1371, station: Christmas Island II, latitude: 1.983, longitude: -157.483, citation: *cite}
  chujado:
    driver: floodmark
    args: {rlr: 1588, station: Chujado, latitude: 33.962, longitude: 126.3, citation: *cite}
  churchill:
    driver: floodmark
    args: {rlr: 447, station: Churchill, latitude: 58.767, longitude: -94.183, citation: *cite}
  chuuk-moen-island:
    driver: floodmark
    args: {rlr: 528, station: "Chuuk, Moen Island", latitude: 7.447, longitude: 151.847, citation: *cite}
  cilacap-b:
    driver: floodmark
    args: {rlr: 2199, station: Cilacap B, latitude: -7.752, longitude: 109.017, citation: *cite}
  ciudad-del-carmen:
    driver: floodmark
    args: {rlr: 796, station: Ciudad del Carmen, latitude: 18.633, longitude: -91.85, citation: *cite}
  ciudad-madero:
    driver: floodmark
    args: {rlr: 1020, station: Ciudad Madero, latitude: 22.25, longitude: -97.8, citation: *cite}
  civitavecchia:
    driver: floodmark
    args: {rlr: 106, station: Civitavecchia, latitude: 42.05, longitude: 11.817, citation: *cite}
  clearwater-beach:
    driver: floodmark
    args: {rlr: 1638, station: Clearwater Beach, latitude: 27.978, longitude: -82.832, citation: *cite}
  coatzacoalcos:
    driver: floodmark
    args: {rlr: 692, station: Coatzacoalcos, latitude: 18.15, longitude: -94.417, citation: *cite}
  cochin-willingdon-is:
    driver: floodmark
    args: {rlr: 438, station: Cochin (Willingdon Is.), latitude: 9.967, longitude: 76.267, citation: *cite}
  coco-solo:
    driver: floodmark
    args: {rlr: 1530, station: Coco Solo, latitude: 9.367, longitude: -79.883, citation: *cite}
  cocos-island-home-is:
    driver: floodmark
    args: {rlr: 983, station: Cocos Island (Home Is.), latitude: -12.117, longitude: 96.894, citation: *cite}
  coffs-harbour:
    driver: floodmark
    args: {rlr: 799, station: Coff's Harbour, latitude: -30.317, longitude: 153.083, citation: *cite}
  coffs-harbour-iii:
    driver: floodmark
    args: {rlr: 2311, station: Coffs Harbour III, latitude: -30.303, longitude: 153.146, citation: *cite}
  colonia:
    driver: floodmark
    args: {rlr: 433, station: Colonia, latitude: -34.483, longitude: -57.85, citation: *cite}
  comodoro-rivadavia:
    driver: floodmark
    args: {rlr: 181, station: Comodoro Rivadavia, latitude: -45.867, longitude: -67.483, citation: *cite}
  comox:
    driver: floodmark
    args: {rlr: 630, station: Comox, latitude: 49.667, longitude: -124.917, citation: *cite}
  concarneau:
    driver: floodmark
    args: {rlr: 1301, station: Concarneau, latitude: 47.874, longitude: -3.907, citation: *cite}
  constantza:
    driver: floodmark
    args: {rlr: 379, station: Constantza, latitude: 44.167, longitude: 28.667, citation: *cite}
  cordova:
    driver: floodmark
    args: {rlr: 566, station: Cordova, latitude: 60.558, longitude: -145.752, citation: *cite}
  corfu-kerkyra:
    driver: floodmark
    args: {rlr: 1933, station: Corfu ( Kerkyra ), latitude: 39.628, longitude: 19.905, citation: *cite}
  corpus-christi-gulf-mexico-tx:
    driver: floodmark
    args: {rlr: 1903, station: "Corpus Christi, Gulf Mexico, Tx", latitude: 27.583, longitude: -97.217, citation: *cite}
  corral:
    driver: floodmark
    args: {rlr: 1057, station: Corral, latitude: -39.867, longitude: -73.433, citation: *cite}
  corral-ii:
    driver: floodmark
    args: {rlr: 2262, station: Corral II, latitude: -39.878, longitude: -73.423, citation: *cite}
  coxs-bazaar:
    driver: floodmark
    args: {rlr: 1476, station: Cox's Bazaar, latitude: 21.45, longitude: 91.833, citation: *cite}
  crescent-city:
    driver: floodmark
    args: {rlr: 378, station: Crescent City, latitude: 41.745, longitude: -124.182, citation: *cite}
  cristobal:
    driver: floodmark
    args: {rlr: 169, station: Cristobal, latitude: 9.35, longitude: -79.917, warning: *flagged, citation: *cite}
  cromer:
    driver: floodmark
    args: {rlr: 1632, station: Cromer, latitude: 52.934, longitude: 1.302, warning: *flagged, citation: *cite}
  culebra:
    driver: floodmark
    args: {rlr: 2120, station: Culebra, latitude: 18.302, longitude: -65.303, citation: *cite}
  currimao-ilocos-norte:
    driver: floodmark
    args: {rlr: 2173, station: Currimao Ilocos Norte, latitude: 17.983, longitude: 120.483, citation: *cite}
  cutler:
    driver: floodmark
    args: {rlr: 1081, station: Cutler, latitude: 44.65, longitude: -67.217, citation: *cite}
  cutler-ii:
    driver: floodmark
    args: {rlr: 1524, station: Cutler II, latitude: 44.642, longitude: -67.297, citation: *cite}
  cuxhaven-2:
    driver: floodmark
    args: {rlr: 7, station: Cuxhaven 2, latitude: 53.867, longitude: 8.717, citation: *cite}
  daesan:
    driver: floodmark
    args: {rlr: 2039, station: Daesan, latitude: 37.008, longitude: 126.353, citation: *cite}
  dakar:
    driver: floodmark
    args: {rlr: 476, station: Dakar, latitude: 14.633, longitude: -17.45, citation: *cite}
  dakar-2:
    driver: floodmark
    args: {rlr: 1816, station: Dakar 2, latitude: 14.683, longitude: -17.417, citation: *cite}
  dalhousie:
    driver: floodmark
    args: {rlr: 1358, station: Dalhousie, latitude: 48.067, longitude: -66.383, citation: *cite}
  dalian:
    driver: floodmark
    args: {rlr: 723, station: Dalian, latitude: 38.867, longitude: 121.683, citation: *cite}
  danang:
    driver: floodmark
    args: {rlr: 1475, station: Danang, latitude: 16.1, longitude: 108.217, citation: *cite}
  darwin:
    driver: floodmark
    args: {rlr: 935, station: Darwin, latitude: -12.472, longitude: 130.846, citation: *cite}
  daugavgriva:
    driver: floodmark
    args: {rlr: 37, station: Daugavgriva, latitude: 57.05, longitude: 24.033, warning: *flagged, citation: *cite}
  dauphin-island:
    driver: floodmark
    args: {rlr: 1156, station: Dauphin Island, latitude: 30.25, longitude: -88.075, citation: *cite}
  davao-davao-gulf:
    driver: floodmark
    args: {rlr: 537, station: "Davao, Davao Gulf", latitude: 7.083, longitude: 125.633, citation: *cite}
  daytona-beach:
    driver: floodmark
    args: {rlr: 270, station: Daytona Beach, latitude: 29.233, longitude: -81.0, citation: *cite}
  daytona-beach-shores:
    driver: floodmark
    args: {rlr: 1182, station: Daytona Beach Shores, latitude: 29.147, longitude: -80.963, citation: *cite}
  deal:
    driver: floodmark
    args: {rlr: 2277, station: Deal, latitude: 51.224, longitude: 1.409, citation: *cite}
  delfzijl:
    driver: floodmark
    args: {rlr: 24, station: Delfzijl, latitude: 53.326, longitude: 6.933, citation: *cite}
  den-helder:
    driver: floodmark
    args: {rlr: 23, station: Den Helder, latitude: 52.964, longitude: 4.745, citation: *cite}
  depoe-bay:
    driver: floodmark
    args: {rlr: 1541, station: Depoe Bay, latitude: 44.81, longitude: -124.057, citation: *cite}
  deschaillons:
    driver: floodmark
    args: {rlr: 201, station: Deschaillons, latitude: 46.567, longitude: -72.1, citation: *cite}
  devonport-1118:
    driver: floodmark
    args: {rlr: 1118, station: Devonport, latitude: -41.185, longitude: 146.362, citation: *cite}
  devonport-982:
    driver: floodmark
    args: {rlr: 982, station: Devonport, latitude: 50.368, longitude: -4.185, warning: *flagged, citation: *cite}
  diamond-harbour:
    driver: floodmark
    args: {rlr: 543, station: Diamond Harbour, latitude: 22.2, longitude: 88.167, citation: *cite}
  diego-garcia-c:
    driver: floodmark
    args: {rlr: 1740, station: Diego Garcia-C, latitude: -7.283, longitude: 72.4, citation: *cite}
  diego-garcia-d:
    driver: floodmark
    args: {rlr: 2190, station: Diego Garcia D, latitude: -7.29, longitude: 72.393, citation: *cite}
  diego-ramirez:
    driver: floodmark
    args: {rlr: 1785, station: Diego Ramirez, latitude: -56.5, longitude: -68.717, citation: *cite}
  dieppe:
    driver: floodmark
    args: {rlr: 474, station: Dieppe, latitude: 49.929, longitude: 1.084, citation: *cite}
  digby:
    driver: floodmark
    args: {rlr: 1230, station: Digby, latitude: 44.633, longitude: -65.75, citation: *cite}
  dikson:
    driver: floodmark
    args: {rlr: 611, station: Dikson, latitude: 73.5, longitude: 80.4, citation: *cite}
  dongfang:
    driver: floodmark
    args: {rlr: 1407, station: Dongfang, latitude: 19.1, longitude: 108.617, citation: *cite}
  donghae-port:
    driver: floodmark
    args: {rlr: 2251, station: Donghae Port, latitude: 37.495, longitude: 129.144, citation: *cite}
  douglas:
    driver: floodmark
    args: {rlr: 435, station: Douglas, latitude: 54.15, longitude: -4.467, citation: *cite}
  dover:
    driver: floodmark
    args: {rlr: 255, station: Dover, latitude: 51.114, longitude: 1.323, warning: *flagged, citation: *cite}
  draghallan:
    driver: floodmark
    args: {rlr: 122, station: Draghallan, latitude: 62.367, longitude: 17.533, citation: *cite}
  dublat-saugor-is:
    driver: floodmark
    args: {rlr: 49, station: Dublat (Saugor Is.), latitude: 21.633, longitude: 88.133, citation: *cite}
  dublin:
    driver: floodmark
    args: {rlr: 432, station: Dublin, latitude: 53.35, longitude: -6.217, citation: *cite}
  dubrovnik:
    driver: floodmark
    args: {rlr: 760, station: Dubrovnik, latitude: 42.658, longitude: 18.063, citation: *cite}
  duck-pier-outside:
    driver: floodmark
    args: {rlr: 1636, station: Duck Pier Outside, latitude: 36.183, longitude: -75.747, citation: *cite}
  dunai-dunai-ostrov:
    driver: floodmark
    args: {rlr: 640, station: Dunai (Dunai Ostrov), latitude: 73.933, longitude: 124.5, citation: *cite}
  dunbar:
    driver: floodmark
    args: {rlr: 190, station: Dunbar, latitude: 56.006, longitude: -2.517, citation: *cite}
  dunedin:
    driver: floodmark
    args: {rlr: 252, station: Dunedin, latitude: -45.879, longitude: 170.513, citation: *cite}
  dunkerque:
    driver: floodmark
    args: {rlr: 468, station: Dunkerque, latitude: 51.048, longitude: 2.367, citation: *cite}
  durban:
    driver: floodmark
    args: {rlr: 284, station: Durban, latitude: -29.874, longitude: 31.051, citation: *cite}
  dutch-harbor:
    driver: floodmark
    args: {rlr: 390, station: Dutch Harbor, latitude: 53.9, longitude: -166.533, citation: *cite}
  dzaoudzi:
    driver: floodmark
    args: {rlr: 1642, station: Dzaoudzi, latitude: -12.782, longitude: 45.258, citation: *cite}
  east-london:
    driver: floodmark
    args: {rlr: 1192, station: East London, latitude: -33.027, longitude: 27.932, citation: *cite}
  easter-island-d:
    driver: floodmark
    args: {rlr: 1462, station: Easter Island-D, latitude: -27.15, longitude: -109.45, citation: *cite}
  easter-island-e:
    driver: floodmark
    args: {rlr: 1272, station: Easter Island-E, latitude: -27.155, longitude: -109.473, citation: *cite}
  eastport:
    driver: floodmark
    args: {rlr: 332, station: Eastport, latitude: 44.903, longitude: -66.982, citation: *cite}
  eden:
    driver: floodmark
    args: {rlr: 833, station: Eden, latitude: -37.074, longitude: 149.908, citation: *cite}
  edithburg:
    driver: floodmark
    args: {rlr: 516, station: Edithburg, latitude: -35.083, longitude: 137.75, citation: *cite}
  eilat-north:
    driver: floodmark
    args: {rlr: 2148, station: Eilat North, latitude: 29.545, longitude: 34.952, citation: *cite}
  eilat-south:
    driver: floodmark
    args: {rlr: 2149, station: Eilat South, latitude: 29.502, longitude: 34.918, citation: *cite}
  elfin-cove-port-althorp:
    driver: floodmark
    args: {rlr: 2300, station: "Elfin Cove, Port Althorp", latitude: 58.195, longitude: -136.347, citation: *cite}
  enewetok:
    driver: floodmark
    args: {rlr: 665, station: Enewetok, latitude: 11.367, longitude: 162.35, citation: *cite}
  english-bay-ascension-island:
    driver: floodmark
    args: {rlr: 1831, station: English Bay (Ascension Island), latitude: -7.893, longitude: -14.386, citation: *cite}
  ensenada:
    driver: floodmark
    args: {rlr: 795, station: Ensenada, latitude: 31.85, longitude: -116.633, citation: *cite}
  erdek:
    driver: floodmark
    args: {rlr: 1598, station: Erdek, latitude: 40.383, longitude: 27.85, citation: *cite}
  erdemli:
    driver: floodmark
    args: {rlr: 2009, station: Erdemli, latitude: 36.567, longitude: 34.25, citation: *cite}
  esashi:
    driver: floodmark
    args: {rlr: 1605, station: Esashi, latitude: 41.867, longitude: 140.133, citation: *cite}
  esbjerg:
    driver: floodmark
    args: {rlr: 80, station: Esbjerg, latitude: 55.461, longitude: 8.441, citation: *cite}
  esperance:
    driver: floodmark
    args: {rlr: 1114, station: Esperance, latitude: -33.871, longitude: 121.895, citation: *cite}
  esperanza-vieques:
    driver: floodmark
    args: {rlr: 2209, station: "Esperanza, Vieques", latitude: 18.093, longitude: -65.472, citation: *cite}
  eugene-island:
    driver: floodmark
    args: {rlr: 440, station: Eugene Island, latitude: 29.372, longitude: -91.385, citation: *cite}
  evans-head:
    driver: floodmark
    args: {rlr: 1229, station: Evans Head, latitude: -29.117, longitude: 153.433, citation: *cite}
  evenskjaer:
    driver: floodmark
    args: {rlr: 531, station: Evenskjaer, latitude: 68.583, longitude: 16.55, citation: *cite}
  exmouth:
    driver: floodmark
    args: {rlr: 1762, station: Exmouth, latitude: -21.955, longitude: 114.141, citation: *cite}
  famagusta:
    driver: floodmark
    args: {rlr: 436, station: Famagusta, latitude: 35.117, longitude: 33.95, citation: *cite}
  fanning-b:
    driver: floodmark
    args: {rlr: 1361, station: Fanning-B, latitude: 3.9, longitude: -159.383, citation: *cite}
  fedorova-cheluskin-mys:
    driver: floodmark
    args: {rlr: 601, station: Fedorova (Cheluskin Mys), latitude: 77.717, longitude: 104.3, citation: *cite}
  felixstowe:
    driver: floodmark
    args: {rlr: 214, station: Felixstowe, latitude: 51.958, longitude: 1.347, warning: *flagged, citation: *cite}
  fernandina-beach:
    driver: floodmark
    args: {rlr: 112, station: Fernandina Beach, latitude: 30.672, longitude: -81.465, citation: *cite}
  ferrol-2:
    driver: floodmark
    args: {rlr: 2053, station: Ferrol 2, latitude: 43.476, longitude: -8.249, citation: *cite}
  fishguard:
    driver: floodmark
    args: {rlr: 939, station: Fishguard, latitude: 52.013, longitude: -4.984, citation: *cite}
  fishguard-ii:
    driver: floodmark
    args: {rlr: 1731, station: Fishguard II, latitude: 52.013, longitude: -4.984, citation: *cite}
  foglo-degerby:
    driver: floodmark
    args: {rlr: 249, station: Foglo / Degerby, latitude: 60.032, longitude: 20.385, citation: *cite}
  forcados:
    driver: floodmark
    args: {rlr: 389, station: Forcados, latitude: 5.35, longitude: 5.35, citation: *cite}
  formentera:
    driver: floodmark
    args: {rlr: 2060, station: Formentera, latitude: 38.735, longitude: 1.419, citation: *cite}
  forsmark:
    driver: floodmark
    args: {rlr: 2103, station: Forsmark, latitude: 60.409, longitude: 18.211, citation: *cite}
  fort-de-france-ii:
    driver: floodmark
    args: {rlr: 1942, station: Fort-De-France II, latitude: 14.601, longitude: -61.063, citation: *cite}
  fort-myers:
    driver: floodmark
    args: {rlr: 1106, station: Fort Myers, latitude: 26.647, longitude: -81.87, citation: *cite}
  fort-phrachula-chomklao-pom-phrachun:
    driver: floodmark
    args: {rlr: 444, station: Fort Phrachula Chomklao (Pom Phrachun), latitude: 13.55, longitude: 100.583, warning: *flagged, citation: *cite}
  fort-point-new-hampshire:
    driver: floodmark
    args: {rlr: 2321, station: "Fort Point, New Hampshire", latitude: 43.072, longitude: -70.71, warning: *flagged, citation: *cite}
  fort-point-newcastle-island:
    driver: floodmark
    args: {rlr: 2291, station: "Fort Point, Newcastle Island", latitude: 43.072, longitude: -70.712, citation: *cite}
  fort-pulaski:
    driver: floodmark
    args: {rlr: 395, station: Fort Pulaski, latitude: 32.033, longitude: -80.902, citation: *cite}
  fortaleza:
    driver: floodmark
    args: {rlr: 559, station: Fortaleza, latitude: -3.717, longitude: -38.483, warning: *flagged, citation: *cite}
  fos-sur-mer:
    driver: floodmark
    args: {rlr: 2234, station: Fos Sur Mer, latitude: 43.405, longitude: 4.893, citation: *cite}
  franklin-harbor:
    driver: floodmark
    args: {rlr: 402, station: Franklin Harbor, latitude: -33.683, longitude: 136.933, citation: *cite}
  fredericia:
    driver: floodmark
    args: {rlr: 81, station: Fredericia, latitude: 55.561, longitude: 9.754, citation: *cite}
  frederikshavn:
    driver: floodmark
    args: {rlr: 91, station: Frederikshavn, latitude: 57.436, longitude: 10.549, citation: *cite}
  freeport:
    driver: floodmark
    args: {rlr: 725, station: Freeport, latitude: 28.948, longitude: -95.308, citation: *cite}
  fremantle:
    driver: floodmark
    args: {rlr: 111, station: Fremantle, latitude: -32.056, longitude: 115.739, citation: *cite}
  french-frigate-shoals:
    driver: floodmark
    args: {rlr: 1372, station: French Frigate Shoals, latitude: 23.867, longitude: -166.283, citation: *cite}
  french-frigate-shoals-b:
    driver: floodmark
    args: {rlr: 2192, station: French Frigate Shoals B, latitude: 23.868, longitude: -166.288, citation: *cite}
  friday-harbor-ocean-labs:
    driver: floodmark
    args: {rlr: 384, station: Friday Harbor (Ocean. Labs.), latitude: 48.547, longitude: -123.01, citation: *cite}
  fuerteventura:
    driver: floodmark
    args: {rlr: 2048, station: Fuerteventura, latitude: 28.493, longitude: -13.858, citation: *cite}
  fukue:
    driver: floodmark
    args: {rlr: 1101, station: Fukue, latitude: 32.696, longitude: 128.849, citation: *cite}
  fulford-harbour:
    driver: floodmark
    args: {rlr: 688, station: Fulford Harbour, latitude: 48.767, longitude: -123.45, citation: *cite}
  funafuti:
    driver: floodmark
    args: {rlr: 1452, station: Funafuti, latitude: -8.533, longitude: 179.217, citation: *cite}
  funafuti-b:
    driver: floodmark
    args: {rlr: 1839, station: Funafuti B, latitude: -8.502, longitude: 179.195, citation: *cite}
  funchal:
    driver: floodmark
    args: {rlr: 1030, station: Funchal, latitude: 32.644, longitude: -16.913, citation: *cite}
  funchal-b:
    driver: floodmark
    args: {rlr: 2024, station: Funchal B, latitude: 32.651, longitude: -17.118, citation: *cite}
  furuogrund:
    driver: floodmark
    args: {rlr: 203, station: Furuogrund, latitude: 64.916, longitude: 21.231, citation: *cite}
  fynshav:
    driver: floodmark
    args: {rlr: 1197, station: Fynshav, latitude: 54.995, longitude: 9.987, citation: *cite}
  gadeokdo:
    driver: floodmark
    args: {rlr: 1445, station: Gadeokdo, latitude: 35.025, longitude: 128.811, citation: *cite}
  galveston-i-pleasure-pier-tx:
    driver: floodmark
    args: {rlr: 828, station: "Galveston I, Pleasure Pier, Tx", latitude: 29.285, longitude: -94.788, citation: *cite}
  galveston-ii-pier-21-tx:
    driver: floodmark
    args: {rlr: 161, station: "Galveston II, Pier 21, Tx", latitude: 29.31, longitude: -94.793, citation: *cite}
  gan-ii:
    driver: floodmark
    args: {rlr: 1707, station: Gan II, latitude: -0.683, longitude: 73.15, citation: *cite}
  gandia:
    driver: floodmark
    args: {rlr: 2058, station: Gandia, latitude: 38.995, longitude: -0.151, citation: *cite}
  ganghwa-daegyo:
    driver: floodmark
    args: {rlr: 2252, station: Ganghwa Daegyo, latitude: 37.732, longitude: 126.522, citation: *cite}
  gangra:
    driver: floodmark
    args: {rlr: 1369, station: Gangra, latitude: 21.95, longitude: 88.017, citation: *cite}
  garden-reach:
    driver: floodmark
    args: {rlr: 369, station: Garden Reach, latitude: 22.55, longitude: 88.3, warning: *flagged, citation: *cite}
  garibaldi:
    driver: floodmark
    args: {rlr: 1285, station: Garibaldi, latitude: 45.553, longitude: -123.918, citation: *cite}
  garibaldi-ii:
    driver: floodmark
    args: {rlr: 2214, station: Garibaldi II, latitude: 45.555, longitude: -123.918, citation: *cite}
  gazenica:
    driver: floodmark
    args: {rlr: 1577, station: Gazenica, latitude: 44.083, longitude: 15.267, citation: *cite}
  gdansk-nowy-port:
    driver: floodmark
    args: {rlr: 64, station: Gdansk/Nowy Port, latitude: 54.4, longitude: 18.683, citation: *cite}
  gdynia:
    driver: floodmark
    args: {rlr: 364, station: Gdynia, latitude: 54.533, longitude: 18.55, citation: *cite}
  gedser:
    driver: floodmark
    args: {rlr: 120, station: Gedser, latitude: 54.573, longitude: 11.926, citation: *cite}
  geiberga-geiberga-ostrov:
    driver: floodmark
    args: {rlr: 648, station: Geiberga (Geiberga Ostrov), latitude: 77.6, longitude: 101.517, citation: *cite}
  general-dynamics-pier:
    driver: floodmark
    args: {rlr: 1721, station: General Dynamics Pier, latitude: 33.017, longitude: -79.917, citation: *cite}
  genova:
    driver: floodmark
    args: {rlr: 59, station: Genova, latitude: 44.4, longitude: 8.9, citation: *cite}
  genova-ii:
    driver: floodmark
    args: {rlr: 2090, station: Genova II, latitude: 44.41, longitude: 8.926, citation: *cite}
  geojedo:
    driver: floodmark
    args: {rlr: 2040, station: Geojedo, latitude: 34.801, longitude: 128.699, citation: *cite}
  geomundo:
    driver: floodmark
    args: {rlr: 1546, station: Geomundo, latitude: 34.028, longitude: 127.309, citation: *cite}
  geraldton:
    driver: floodmark
    args: {rlr: 1031, station: Geraldton, latitude: -28.776, longitude: 114.602, citation: *cite}
  geting:
    driver: floodmark
    args: {rlr: 1703, station: Geting, latitude: 6.226, longitude: 102.107, citation: *cite}
  gibara:
    driver: floodmark
    args: {rlr: 563, station: Gibara, latitude: 21.108, longitude: -76.125, citation: *cite}
  gibraltar:
    driver: floodmark
    args: {rlr: 981, station: Gibraltar, latitude: 36.148, longitude: -5.365, citation: *cite}
  gijon-ii:
    driver: floodmark
    args: {rlr: 1871, station: Gijon II, latitude: 43.558, longitude: -5.698, citation: *cite}
  gingerville-creek:
    driver: floodmark
    args: {rlr: 1203, station: Gingerville Creek, latitude: 38.958, longitude: -76.555, citation: *cite}
  girne:
    driver: floodmark
    args: {rlr: 1911, station: Girne, latitude: 35.35, longitude: 33.333, citation: *cite}
  gisborne:
    driver: floodmark
    args: {rlr: 1613, station: Gisborne, latitude: -38.675, longitude: 178.022, citation: *cite}
  gladstone:
    driver: floodmark
    args: {rlr: 825, station: Gladstone, latitude: -23.854, longitude: 151.314, citation: *cite}
  gloucester-point:
    driver: floodmark
    args: {rlr: 597, station: Gloucester Point, latitude: 37.247, longitude: -76.5, citation: *cite}
  gold-coast-seaway-2:
    driver: floodmark
    args: {rlr: 1704, station: Gold Coast Seaway 2, latitude: -27.95, longitude: 153.417, citation: *cite}
  golomianyi-golomianyi-ostrov:
    driver: floodmark
    args: {rlr: 729, station: Golomianyi (Golomianyi Ostrov), latitude: 79.55, longitude: 90.617, citation: *cite}
  goods-island:
    driver: floodmark
    args: {rlr: 1368, station: Goods Island, latitude: -10.562, longitude: 142.152, citation: *cite}
  goteborg-klippan:
    driver: floodmark
    args: {rlr: 74, station: Goteborg - Klippan, latitude: 57.683, longitude: 11.9, citation: *cite}
  goteborg-ringon:
    driver: floodmark
    args: {rlr: 2133, station: Goteborg-Ringon, latitude: 57.717, longitude: 11.967, citation: *cite}
  goteborg-torshamnen:
    driver: floodmark
    args: {rlr: 1236, station: Goteborg - Torshamnen, latitude: 57.685, longitude: 11.791, citation: *cite}
  granadilla:
    driver: floodmark
    args: {rlr: 2050, station: Granadilla, latitude: 28.085, longitude: -16.49, citation: *cite}
  grand-isle:
    driver: floodmark
    args: {rlr: 526, station: Grand Isle, latitude: 29.263, longitude: -89.957, citation: *cite}
  grand-port:
    driver: floodmark
    args: {rlr: 930, station: Grand Port, latitude: -20.367, longitude: 57.75, citation: *cite}
  greymouth:
    driver: floodmark
    args: {rlr: 993, station: Greymouth, latitude: -42.45, longitude: 171.2, citation: *cite}
  grindavik:
    driver: floodmark
    args: {rlr: 877, station: Grindavik, latitude: 63.833, longitude: -22.433, citation: *cite}
  grindstone:
    driver: floodmark
    args: {rlr: 1143, station: Grindstone, latitude: 47.383, longitude: -61.867, citation: *cite}
  grondines:
    driver: floodmark
    args: {rlr: 387, station: Grondines, latitude: 46.583, longitude: -72.033, citation: *cite}
  gronskar:
    driver: floodmark
    args: {rlr: 77, station: Gronskar, latitude: 59.283, longitude: 19.033, citation: *cite}
  guadalupe-island-ii:
    driver: floodmark
    args: {rlr: 1413, station: Guadalupe Island II, latitude: 28.883, longitude: -118.3, citation: *cite}
  guantanamo-bay:
    driver: floodmark
    args: {rlr: 418, station: Guantanamo Bay, latitude: 19.907, longitude: -75.147, citation: *cite}
  guaymas:
    driver: floodmark
    args: {rlr: 693, station: Guaymas, latitude: 27.917, longitude: -110.9, citation: *cite}
  guiria:
    driver: floodmark
    args: {rlr: 1053, station: Guiria, latitude: 10.567, longitude: -62.283, citation: *cite}
  guleobdo:
    driver: floodmark
    args: {rlr: 2146, station: Guleobdo, latitude: 37.194, longitude: 125.995, citation: *cite}
  gunsan-outer-port:
    driver: floodmark
    args: {rlr: 1527, station: Gunsan (Outer Port), latitude: 35.976, longitude: 126.563, citation: *cite}
  gwangyang:
    driver: floodmark
    args: {rlr: 2253, station: Gwangyang, latitude: 34.904, longitude: 127.755, citation: *cite}
  hachinohe-i:
    driver: floodmark
    args: {rlr: 460, station: Hachinohe I, latitude: 40.533, longitude: 141.533, citation: *cite}
  hachinohe-ii:
    driver: floodmark
    args: {rlr: 1266, station: Hachinohe II, latitude: 40.532, longitude: 141.528, citation: *cite}
  hadera:
    driver: floodmark
    args: {rlr: 1797, station: Hadera, latitude: 32.47, longitude: 34.863, citation: *cite}
  hagi:
    driver: floodmark
    args: {rlr: 1306, station: Hagi, latitude: 34.433, longitude: 131.417, citation: *cite}
  haifa-ii:
    driver: floodmark
    args: {rlr: 2221, station: Haifa II, latitude: 32.829, longitude: 34.991, citation: *cite}
  haikou:
    driver: floodmark
    args: {rlr: 1428, station: Haikou, latitude: 20.017, longitude: 110.283, citation: *cite}
  hakata:
    driver: floodmark
    args: {rlr: 1094, station: Hakata, latitude: 33.619, longitude: 130.408, citation: *cite}
  hakodate-i:
    driver: floodmark
    args: {rlr: 813, station: Hakodate I, latitude: 41.782, longitude: 140.725, citation: *cite}
  hakodate-ii:
    driver: floodmark
    args: {rlr: 671, station: Hakodate II, latitude: 41.767, longitude: 140.717, citation: *cite}
  haldia:
    driver: floodmark
    args: {rlr: 1270, station: Haldia, latitude: 22.033, longitude: 88.1, citation: *cite}
  halifax:
    driver: floodmark
    args: {rlr: 96, station: Halifax, latitude: 44.667, longitude: -63.583, citation: *cite}
  hamada-ii:
    driver: floodmark
    args: {rlr: 1585, station: Hamada II, latitude: 34.897, longitude: 132.066, citation: *cite}
  hamina:
    driver: floodmark
    args: {rlr: 315, station: Hamina, latitude: 60.563, longitude: 27.179, citation: *cite}
  hammerfest:
    driver: floodmark
    args: {rlr: 758, station: Hammerfest, latitude: 70.665, longitude: 23.683, citation: *cite}
  hanasaki:
    driver: floodmark
    args: {rlr: 139, station: Hanasaki, latitude: 43.283, longitude: 145.583, citation: *cite}
  hanasaki-ii:
    driver: floodmark
    args: {rlr: 1442, station: Hanasaki II, latitude: 43.278, longitude: 145.568, warning: *flagged, citation: *cite}
  hanko-hango:
    driver: floodmark
    args: {rlr: 71, station: Hanko / Hango, latitude: 59.823, longitude: 22.977, citation: *cite}
  hanstholm:
    driver: floodmark
    args: {rlr: 703, station: Hanstholm, latitude: 57.119, longitude: 8.596, citation: *cite}
  harlingen:
    driver: floodmark
    args: {rlr: 25, station: Harlingen, latitude: 53.176, longitude: 5.409, citation: *cite}
  harrington-hbr:
    driver: floodmark
    args: {rlr: 176, station: Harrington Hbr, latitude: 50.5, longitude: -59.483, warning: *flagged, citation: *cite}
  harstad:
    driver: floodmark
    args: {rlr: 681, station: Harstad, latitude: 68.801, longitude: 16.548, citation: *cite}
  harwich:
    driver: floodmark
    args: {rlr: 742, station: Harwich, latitude: 51.948, longitude: 1.292, citation: *cite}
  haulover-pier:
    driver: floodmark
    args: {rlr: 1717, station: Haulover Pier, latitude: 25.903, longitude: -80.12, citation: *cite}
  hay-point:
    driver: floodmark
    args: {rlr: 1246, station: Hay Point, latitude: -21.283, longitude: 149.3, citation: *cite}
  heimsjo:
    driver: floodmark
    args: {rlr: 313, station: Heimsjo, latitude: 63.425, longitude: 9.102, citation: *cite}
  hel:
    driver: floodmark
    args: {rlr: 146, station: Hel, latitude: 54.6, longitude: 18.8, citation: *cite}
  helgeroa:
    driver: floodmark
    args: {rlr: 1113, station: Helgeroa, latitude: 58.995, longitude: 9.856, citation: *cite}
  heligman:
    driver: floodmark
    args: {rlr: 231, station: Heligman, latitude: 60.2, longitude: 19.3, citation: *cite}
  helsinki:
    driver: floodmark
    args: {rlr: 14, station: Helsinki, latitude: 60.154, longitude: 24.956, citation: *cite}
  hermanus:
    driver: floodmark
    args: {rlr: 928, station: Hermanus, latitude: -34.433, longitude: 19.233, citation: *cite}
  herne-bay:
    driver: floodmark
    args: {rlr: 2276, station: Herne Bay, latitude: 51.382, longitude: 1.116, citation: *cite}
  heuksando:
    driver: floodmark
    args: {rlr: 1489, station: Heuksando, latitude: 34.684, longitude: 125.436, citation: *cite}
  heysham:
    driver: floodmark
    args: {rlr: 936, station: Heysham, latitude: 54.032, longitude: -2.92, citation: *cite}
  hienghene:
    driver: floodmark
    args: {rlr: 2237, station: Hienghene, latitude: -20.692, longitude: 164.943, citation: *cite}
  hierro:
    driver: floodmark
    args: {rlr: 2051, station: Hierro, latitude: 27.784, longitude: -17.902, citation: *cite}
  hillarys:
    driver: floodmark
    args: {rlr: 1761, station: Hillarys, latitude: -31.826, longitude: 115.739, citation: *cite}
  hilo-hawaii-island:
    driver: floodmark
    args: {rlr: 300, station: "Hilo, Hawaii Island", latitude: 19.73, longitude: -155.055, citation: *cite}
  hinkley-point:
    driver: floodmark
    args: {rlr: 1758, station: Hinkley Point, latitude: 51.211, longitude: -3.131, citation: *cite}
  hiron-point:
    driver: floodmark
    args: {rlr: 1451, station: Hiron Point, latitude: 21.783, longitude: 89.467, citation: *cite}
  hirosima:
    driver: floodmark
    args: {rlr: 1028, station: Hirosima, latitude: 34.353, longitude: 132.465, citation: *cite}
  hirtshals:
    driver: floodmark
    args: {rlr: 89, station: Hirtshals, latitude: 57.596, longitude: 9.964, citation: *cite}
  hobart:
    driver: floodmark
    args: {rlr: 838, station: Hobart, latitude: -42.877, longitude: 147.341, citation: *cite}
  hoek-van-holland:
    driver: floodmark
    args: {rlr: 22, station: Hoek Van Holland, latitude: 51.977, longitude: 4.12, citation: *cite}
  holyhead:
    driver: floodmark
    args: {rlr: 5, station: Holyhead, latitude: 53.314, longitude: -4.62, warning: *flagged, citation: *cite}
  hondau:
    driver: floodmark
    args: {rlr: 841, station: Hondau, latitude: 20.667, longitude: 106.8, citation: *cite}
  honiara-b:
    driver: floodmark
    args: {rlr: 1861, station: Honiara-B, latitude: -9.429, longitude: 159.955, citation: *cite}
  honiara-ii:
    driver: floodmark
    args: {rlr: 1373, station: Honiara II, latitude: -9.433, longitude: 159.95, citation: *cite}
  honngu:
    driver: floodmark
    args: {rlr: 1003, station: Honngu, latitude: 18.8, longitude: 105.767, citation: *cite}
  honningsvag:
    driver: floodmark
    args: {rlr: 1267, station: Honningsvag, latitude: 70.98, longitude: 25.973, citation: *cite}
  honolulu:
    driver: floodmark
    args: {rlr: 155, station: Honolulu, latitude: 21.307, longitude: -157.867, citation: *cite}
  hornbaek:
    driver: floodmark
    args: {rlr: 119, station: Hornbaek, latitude: 56.091, longitude: 12.458, citation: *cite}
  hosojima:
    driver: floodmark
    args: {rlr: 133, station: Hosojima, latitude: 32.429, longitude: 131.669, citation: *cite}
  huelva:
    driver: floodmark
    args: {rlr: 1883, station: Huelva, latitude: 37.132, longitude: -6.834, citation: *cite}
  hupo:
    driver: floodmark
    args: {rlr: 1923, station: Hupo, latitude: 36.678, longitude: 129.453, citation: *cite}
  ibiza:
    driver: floodmark
    args: {rlr: 1932, station: Ibiza, latitude: 38.911, longitude: 1.45, citation: *cite}
  igneda:
    driver: floodmark
    args: {rlr: 1926, station: Igneda, latitude: 41.883, longitude: 28.017, citation: *cite}
  ijmuiden:
    driver: floodmark
    args: {rlr: 32, station: Ijmuiden, latitude: 52.462, longitude: 4.555, citation: *cite}
  ile-daix:
    driver: floodmark
    args: {rlr: 2236, station: Ile D'aix, latitude: 46.007, longitude: -1.174, citation: *cite}
  ile-royale:
    driver: floodmark
    args: {rlr: 2012, station: Ile Royale, latitude: 5.284, longitude: -52.587, citation: *cite}
  ilet-la-mere:
    driver: floodmark
    args: {rlr: 2243, station: Ilet La Mere, latitude: 4.894, longitude: -52.19, citation: *cite}
  ilfracombe:
    driver: floodmark
    args: {rlr: 1214, station: Ilfracombe, latitude: 51.211, longitude: -4.112, citation: *cite}
  ilha-fiscal:
    driver: floodmark
    args: {rlr: 1032, station: Ilha Fiscal, latitude: -22.897, longitude: -43.167, citation: *cite}
  imbituba:
    driver: floodmark
    args: {rlr: 542, station: Imbituba, latitude: -28.233, longitude: -48.65, citation: *cite}
  immingham:
    driver: floodmark
    args: {rlr: 286, station: Immingham, latitude: 53.63, longitude: -0.187, citation: *cite}
  imperia:
    driver: floodmark
    args: {rlr: 2078, station: Imperia, latitude: 43.878, longitude: 8.019, citation: *cite}
  ince-point:
    driver: floodmark
    args: {rlr: 1300, station: Ince Point, latitude: -10.508, longitude: 142.31, citation: *cite}
  incheon:
    driver: floodmark
    args: {rlr: 956, station: Incheon, latitude: 37.452, longitude: 126.592, citation: *cite}
  incheonsongdo:
    driver: floodmark
    args: {rlr: 2255, station: Incheonsongdo, latitude: 37.338, longitude: 126.586, citation: *cite}
  indian-river-inlet:
    driver: floodmark
    args: {rlr: 1337, station: Indian River Inlet, latitude: 38.61, longitude: -75.07, citation: *cite}
  invergordon:
    driver: floodmark
    args: {rlr: 944, station: Invergordon, latitude: 57.683, longitude: -4.167, citation: *cite}
  iquique:
    driver: floodmark
    args: {rlr: 1963, station: Iquique, latitude: -20.217, longitude: -70.167, citation: *cite}
  iquique-ii:
    driver: floodmark
    args: {rlr: 2261, station: Iquique II, latitude: -20.204, longitude: -70.148, citation: *cite}
  iraklion:
    driver: floodmark
    args: {rlr: 634, station: Iraklion, latitude: 35.348, longitude: 25.153, citation: *cite}
  iraklion-ii:
    driver: floodmark
    args: {rlr: 2165, station: Iraklion II, latitude: 35.348, longitude: 25.153, citation: *cite}
  isabela-de-sagua:
    driver: floodmark
    args: {rlr: 1909, station: Isabela de Sagua, latitude: 22.933, longitude: -80.017, citation: *cite}
  isachenko-isachenko-ostrov:
    driver: floodmark
    args: {rlr: 734, station: Isachenko (Isachenko Ostrov), latitude: 77.15, longitude: 89.2, citation: *cite}
  ishigaki:
    driver: floodmark
    args: {rlr: 1411, station: Ishigaki, latitude: 24.333, longitude: 124.167, citation: *cite}
  ishigaki-ii:
    driver: floodmark
    args: {rlr: 1671, station: Ishigaki II, latitude: 24.332, longitude: 124.164, citation: *cite}
  iskenderun-ii:
    driver: floodmark
    args: {rlr: 2020, station: Iskenderun II, latitude: 36.594, longitude: 36.181, citation: *cite}
  isla-de-cedros:
    driver: floodmark
    args: {rlr: 1430, station: Isla de Cedros, latitude: 28.1, longitude: -115.183, citation: *cite}
  isla-martin-garcia:
    driver: floodmark
    args: {rlr: 864, station: Isla Martin Garcia, latitude: -34.183, longitude: -58.25, citation: *cite}
  islay-port-ellen:
    driver: floodmark
    args: {rlr: 1772, station: Islay (Port Ellen), latitude: 55.628, longitude: -6.19, citation: *cite}
  ito-i:
    driver: floodmark
    args: {rlr: 876, station: Ito I, latitude: 34.967, longitude: 139.117, citation: *cite}
  ito-ii:
    driver: floodmark
    args: {rlr: 1343, station: Ito II, latitude: 34.896, longitude: 139.133, warning: *flagged, citation: *cite}
  iwasaki:
    driver: floodmark
    args: {rlr: 121, station: Iwasaki, latitude: 40.583, longitude: 139.917, citation: *cite}
  izuhara:
    driver: floodmark
    args: {rlr: 661, station: Izuhara, latitude: 34.2, longitude: 129.3, citation: *cite}
  izuhara-ii:
    driver: floodmark
    args: {rlr: 1586, station: Izuhara II, latitude: 34.198, longitude: 129.292, citation: *cite}
  izvestia-tsik-izvestia-tsik-ostrova:
    driver: floodmark
    args: {rlr: 728, station: Izvestia Tsik (Izvestia Tsik Ostrova), latitude: 75.95, longitude: 82.95, citation: *cite}
  jacksonville:
    driver: floodmark
    args: {rlr: 716, station: Jacksonville, latitude: 30.35, longitude: -81.617, citation: *cite}
  jamestown-landing-steps:
    driver: floodmark
    args: {rlr: 1845, station: Jamestown Landing Steps, latitude: -15.921, longitude: -5.718, citation: *cite}
  janghang:
    driver: floodmark
    args: {rlr: 2042, station: Janghang, latitude: 36.007, longitude: 126.688, citation: *cite}
  jeju:
    driver: floodmark
    args: {rlr: 1066, station: Jeju, latitude: 33.528, longitude: 126.543, citation: *cite}
  jervis-bay-ii:
    driver: floodmark
    args: {rlr: 2312, station: Jervis Bay II, latitude: -35.122, longitude: 150.708, citation: *cite}
  jindo:
    driver: floodmark
    args: {rlr: 2043, station: Jindo, latitude: 34.378, longitude: 126.308, citation: *cite}
  johnston-island:
    driver: floodmark
    args: {rlr: 598, station: Johnston Island, latitude: 16.738, longitude: -169.53, citation: *cite}
  johor-bahru:
    driver: floodmark
    args: {rlr: 248, station: Johor Bahru, latitude: 1.462, longitude: 103.792, citation: *cite}
  jolo-sulu:
    driver: floodmark
    args: {rlr: 260, station: "Jolo, Sulu", latitude: 6.067, longitude: 121.0, citation: *cite}
  juan-fernandez-c:
    driver: floodmark
    args: {rlr: 1644, station: Juan Fernandez-C, latitude: -33.636, longitude: -78.83, citation: *cite}
  juneau:
    driver: floodmark
    args: {rlr: 405, station: Juneau, latitude: 58.298, longitude: -134.412, citation: *cite}
  jungfrusund:
    driver: floodmark
    args: {rlr: 18, station: Jungfrusund, latitude: 59.95, longitude: 22.367, citation: *cite}
  jurong:
    driver: floodmark
    args: {rlr: 1275, station: Jurong, latitude: 1.3, longitude: 103.717, citation: *cite}
  kabelvag:
    driver: floodmark
    args: {rlr: 45, station: Kabelvag, latitude: 68.213, longitude: 14.482, citation: *cite}
  kagoshima-i:
    driver: floodmark
    args: {rlr: 868, station: Kagoshima I, latitude: 31.6, longitude: 130.567, citation: *cite}
  kahului-harbor-maui-island:
    driver: floodmark
    args: {rlr: 521, station: "Kahului Harbor, Maui Island", latitude: 20.895, longitude: -156.477, citation: *cite}
  kainan:
    driver: floodmark
    args: {rlr: 701, station: Kainan, latitude: 34.144, longitude: 135.191, citation: *cite}
  kalamai:
    driver: floodmark
    args: {rlr: 411, station: Kalamai, latitude: 37.024, longitude: 22.116, citation: *cite}
  kaliningrad:
    driver: floodmark
    args: {rlr: 1719, station: Kaliningrad, latitude: 54.7, longitude: 20.483, citation: *cite}
  kalix:
    driver: floodmark
    args: {rlr: 2101, station: Kalix, latitude: 65.697, longitude: 23.096, citation: *cite}
  kamaisi-ii:
    driver: floodmark
    args: {rlr: 1346, station: Kamaisi II, latitude: 39.273, longitude: 141.889, warning: *flagged, citation: *cite}
  kaminato-ii-hatizyo-sima:
    driver: floodmark
    args: {rlr: 1440, station: Kaminato II (Hatizyo Sima), latitude: 33.13, longitude: 139.805, citation: *cite}
  kandla:
    driver: floodmark
    args: {rlr: 596, station: Kandla, latitude: 23.017, longitude: 70.217, warning: *flagged, citation: *cite}
  kanmen:
    driver: floodmark
    args: {rlr: 934, station: Kanmen, latitude: 28.083, longitude: 121.283, citation: *cite}
  kanton-island:
    driver: floodmark
    args: {rlr: 575, station: Kanton Island, latitude: -2.8, longitude: -171.717, citation: *cite}
  kanton-island-b:
    driver: floodmark
    args: {rlr: 1329, station: Kanton Island-B, latitude: -2.817, longitude: -171.717, citation: *cite}
  kaohsiung-ii:
    driver: floodmark
    args: {rlr: 1356, station: Kaohsiung II, latitude: 22.533, longitude: 120.317, citation: *cite}
  kapingamarangi:
    driver: floodmark
    args: {rlr: 1473, station: Kapingamarangi, latitude: 1.1, longitude: 154.783, warning: *flagged, citation: *cite}
  karachi:
    driver: floodmark
    args: {rlr: 204, station: Karachi, latitude: 24.812, longitude: 66.975, citation: *cite}
  kariya:
    driver: floodmark
    args: {rlr: 1318, station: Kariya, latitude: 33.473, longitude: 129.849, citation: *cite}
  karumba:
    driver: floodmark
    args: {rlr: 835, station: Karumba, latitude: -17.5, longitude: 140.833, citation: *cite}
  karwar:
    driver: floodmark
    args: {rlr: 1273, station: Karwar, latitude: 14.8, longitude: 74.117, citation: *cite}
  kashiwazaki:
    driver: floodmark
    args: {rlr: 753, station: Kashiwazaki, latitude: 37.357, longitude: 138.508, citation: *cite}
  kaskinen-kasko:
    driver: floodmark
    args: {rlr: 285, station: Kaskinen / Kasko, latitude: 62.344, longitude: 21.215, citation: *cite}
  katakolon:
    driver: floodmark
    args: {rlr: 1240, station: Katakolon, latitude: 37.645, longitude: 21.32, citation: *cite}
  katsuura:
    driver: floodmark
    args: {rlr: 1191, station: Katsuura, latitude: 35.129, longitude: 140.249, citation: *cite}
  kavalla:
    driver: floodmark
    args: {rlr: 375, station: Kavalla, latitude: 40.935, longitude: 24.412, citation: *cite}
  kavieng:
    driver: floodmark
    args: {rlr: 1608, station: Kavieng, latitude: -2.583, longitude: 150.8, citation: *cite}
  kawaihae-hawaii-island:
    driver: floodmark
    args: {rlr: 2128, station: "Kawaihae, Hawaii Island", latitude: 20.037, longitude: -155.83, citation: *cite}
  keelung-ii:
    driver: floodmark
    args: {rlr: 545, station: Keelung II, latitude: 25.133, longitude: 121.733, citation: *cite}
  kemi:
    driver: floodmark
    args: {rlr: 229, station: Kemi, latitude: 65.673, longitude: 24.515, citation: *cite}
  keppel-harbour:
    driver: floodmark
    args: {rlr: 1534, station: Keppel Harbour, latitude: 1.267, longitude: 103.817, citation: *cite}
  kerguelen:
    driver: floodmark
    args: {rlr: 1849, station: Kerguelen, latitude: -49.352, longitude: 70.256, citation: *cite}
  ketchikan:
    driver: floodmark
    args: {rlr: 225, station: Ketchikan, latitude: 55.332, longitude: -131.625, citation: *cite}
  key-colony-beach:
    driver: floodmark
    args: {rlr: 1424, station: Key Colony Beach, latitude: 24.718, longitude: -81.017, citation: *cite}
  key-west:
    driver: floodmark
    args: {rlr: 188, station: Key West, latitude: 24.555, longitude: -81.807, citation: *cite}
  khalkis-north:
    driver: floodmark
    args: {rlr: 1237, station: Khalkis North, latitude: 38.472, longitude: 23.593, citation: *cite}
  khalkis-south:
    driver: floodmark
    args: {rlr: 1441, station: Khalkis South, latitude: 38.461, longitude: 23.589, citation: *cite}
  khepupara:
    driver: floodmark
    args: {rlr: 1454, station: Khepupara, latitude: 21.833, longitude: 89.833, citation: *cite}
  khios:
    driver: floodmark
    args: {rlr: 408, station: Khios, latitude: 38.372, longitude: 26.141, citation: *cite}
  kidderpore:
    driver: floodmark
    args: {rlr: 48, station: Kidderpore, latitude: 22.533, longitude: 88.333, warning: *flagged, citation: *cite}
  kiel-holtenau:
    driver: floodmark
    args: {rlr: 789, station: Kiel-Holtenau, latitude: 54.372, longitude: 10.157, citation: *cite}
  kigiliah:
    driver: floodmark
    args: {rlr: 642, station: Kigiliah, latitude: 73.333, longitude: 139.867, citation: *cite}
  king-bay:
    driver: floodmark
    args: {rlr: 1549, station: King Bay, latitude: -20.624, longitude: 116.749, citation: *cite}
  king-cove-deer-passage:
    driver: floodmark
    args: {rlr: 2302, station: "King Cove, Deer Passage", latitude: 55.062, longitude: -162.327, citation: *cite}
  kings-point-new-york:
    driver: floodmark
    args: {rlr: 2322, station: "Kings Point, New York", latitude: 40.81, longitude: -73.765, citation: *cite}
  kingston:
    driver: floodmark
    args: {rlr: 515, station: Kingston, latitude: -36.833, longitude: 139.85, citation: *cite}
  kinlochbervie:
    driver: floodmark
    args: {rlr: 1775, station: Kinlochbervie, latitude: 58.457, longitude: -5.05, citation: *cite}
  kiptopeke-beach:
    driver: floodmark
    args: {rlr: 636, station: Kiptopeke Beach, latitude: 37.165, longitude: -75.988, citation: *cite}
  kjolsdal:
    driver: floodmark
    args: {rlr: 398, station: Kjolsdal, latitude: 61.917, longitude: 5.633, citation: *cite}
  klagshamn:
    driver: floodmark
    args: {rlr: 330, station: Klagshamn, latitude: 55.522, longitude: 12.894, citation: *cite}
  klaipeda:
    driver: floodmark
    args: {rlr: 118, station: Klaipeda, latitude: 55.7, longitude: 21.133, citation: *cite}
  knysna:
    driver: floodmark
    args: {rlr: 950, station: Knysna, latitude: -34.049, longitude: 23.046, warning: *flagged, citation: *cite}
  ko-lak:
    driver: floodmark
    args: {rlr: 174, station: Ko Lak, latitude: 11.8, longitude: 99.817, citation: *cite}
  ko-mattaphon:
    driver: floodmark
    args: {rlr: 1792, station: Ko Mattaphon, latitude: 10.45, longitude: 99.25, citation: *cite}
  ko-sichang:
    driver: floodmark
    args: {rlr: 449, station: Ko Sichang, latitude: 13.15, longitude: 100.817, citation: *cite}
  ko-taphao-noi:
    driver: floodmark
    args: {rlr: 446, station: Ko Taphao Noi, latitude: 7.833, longitude: 98.433, citation: *cite}
  kobbaklintar:
    driver: floodmark
    args: {rlr: 63, station: Kobbaklintar, latitude: 60.033, longitude: 19.883, citation: *cite}
  kobe:
    driver: floodmark
    args: {rlr: 846, station: Kobe, latitude: 34.683, longitude: 135.183, warning: *flagged, citation: *cite}
  kobe-ii:
    driver: floodmark
    args: {rlr: 1790, station: Kobe II, latitude: 34.682, longitude: 135.19, warning: *flagged, citation: *cite}
  kobenhavn:
    driver: floodmark
    args: {rlr: 82, station: Kobenhavn, latitude: 55.705, longitude: 12.6, citation: *cite}
  kochi-ii:
    driver: floodmark
    args: {rlr: 1184, station: Kochi II, latitude: 33.5, longitude: 133.583, citation: *cite}
  kochi-iii:
    driver: floodmark
    args: {rlr: 1567, station: Kochi III, latitude: 33.499, longitude: 133.569, citation: *cite}
  kodiak-island-womens-bay:
    driver: floodmark
    args: {rlr: 567, station: "Kodiak Island, Womens Bay", latitude: 57.732, longitude: -152.512, citation: *cite}
  kolobrzeg:
    driver: floodmark
    args: {rlr: 643, station: Kolobrzeg, latitude: 54.183, longitude: 15.55, citation: *cite}
  koluchin:
    driver: floodmark
    args: {rlr: 621, station: Koluchin, latitude: 67.483, longitude: -174.65, citation: *cite}
  komatsushima:
    driver: floodmark
    args: {rlr: 809, station: Komatsushima, latitude: 34.009, longitude: 134.588, citation: *cite}
  koper:
    driver: floodmark
    args: {rlr: 1009, station: Koper, latitude: 45.548, longitude: 13.725, citation: *cite}
  korsor:
    driver: floodmark
    args: {rlr: 113, station: Korsor, latitude: 55.332, longitude: 11.142, citation: *cite}
  koserow:
    driver: floodmark
    args: {rlr: 1448, station: Koserow, latitude: 54.06, longitude: 14.001, citation: *cite}
  kosystyi-kosystyi-mys:
    driver: floodmark
    args: {rlr: 736, station: Kosystyi (Kosystyi Mys), latitude: 73.65, longitude: 109.733, citation: *cite}
  kota-kinabalu:
    driver: floodmark
    args: {rlr: 1733, station: Kota Kinabalu, latitude: 5.983, longitude: 116.067, citation: *cite}
  kotelnyi-kotelnyi-ostrov:
    driver: floodmark
    args: {rlr: 641, station: Kotelnyi (Kotelnyi Ostrov), latitude: 76.0, longitude: 137.867, citation: *cite}
  kotka:
    driver: floodmark
    args: {rlr: 164, station: Kotka, latitude: 60.45, longitude: 26.95, citation: *cite}
  kozu-sima:
    driver: floodmark
    args: {rlr: 1061, station: Kozu Sima, latitude: 34.209, longitude: 139.132, warning: *flagged, citation: *cite}
  krasnoflotskie-krasnoflotskie-ostrova:
    driver: floodmark
    args: {rlr: 738, station: Krasnoflotskie (Krasnoflotskie Ostrova), latitude: 78.6, longitude: 98.833, citation: *cite}
  krenkelia-heisa-ostrov:
    driver: floodmark
    args: {rlr: 1012, station: Krenkelia (Heisa Ostrov), latitude: 80.617, longitude: 58.05, citation: *cite}
  kristiansund:
    driver: floodmark
    args: {rlr: 682, station: Kristiansund, latitude: 63.114, longitude: 7.734, citation: *cite}
  kuchinotsu:
    driver: floodmark
    args: {rlr: 1386, station: Kuchinotsu, latitude: 32.605, longitude: 130.195, citation: *cite}
  kudat:
    driver: floodmark
    args: {rlr: 1876, station: Kudat, latitude: 6.879, longitude: 116.844, citation: *cite}
  kukup:
    driver: floodmark
    args: {rlr: 1677, station: Kukup, latitude: 1.325, longitude: 103.443, citation: *cite}
  kungsholmsfort:
    driver: floodmark
    args: {rlr: 70, station: Kungsholmsfort, latitude: 56.105, longitude: 15.589, citation: *cite}
  kungsvik:
    driver: floodmark
    args: {rlr: 2113, station: Kungsvik, latitude: 58.997, longitude: 11.127, citation: *cite}
  kunsan:
    driver: floodmark
    args: {rlr: 959, station: Kunsan, latitude: 35.983, longitude: 126.717, citation: *cite}
  kure-i:
    driver: floodmark
    args: {rlr: 1320, station: Kure I, latitude: 33.334, longitude: 133.243, citation: *cite}
  kure-ii:
    driver: floodmark
    args: {rlr: 749, station: Kure II, latitude: 34.233, longitude: 132.533, citation: *cite}
  kure-iii:
    driver: floodmark
    args: {rlr: 1023, station: Kure III, latitude: 34.233, longitude: 132.55, citation: *cite}
  kure-iv:
    driver: floodmark
    args: {rlr: 1209, station: Kure IV, latitude: 34.241, longitude: 132.55, citation: *cite}
  kushimoto:
    driver: floodmark
    args: {rlr: 134, station: Kushimoto, latitude: 33.476, longitude: 135.773, citation: *cite}
  kushiro:
    driver: floodmark
    args: {rlr: 518, station: Kushiro, latitude: 42.976, longitude: 144.371, citation: *cite}
  kwajalein:
    driver: floodmark
    args: {rlr: 513, station: Kwajalein, latitude: 8.732, longitude: 167.735, citation: *cite}
  la-coruna-i:
    driver: floodmark
    args: {rlr: 484, station: La Coruna I, latitude: 43.369, longitude: -8.398, citation: *cite}
  la-coruna-ii:
    driver: floodmark
    args: {rlr: 763, station: La Coruna II, latitude: 43.364, longitude: -8.399, citation: *cite}
  la-coruna-iii:
    driver: floodmark
    args: {rlr: 1808, station: La Coruna III, latitude: 43.357, longitude: -8.389, citation: *cite}
  la-gomera:
    driver: floodmark
    args: {rlr: 2065, station: La Gomera, latitude: 28.088, longitude: -17.108, citation: *cite}
  la-jolla-scripps-pier:
    driver: floodmark
    args: {rlr: 256, station: La Jolla (Scripps Pier), latitude: 32.867, longitude: -117.257, citation: *cite}
  la-libertad:
    driver: floodmark
    args: {rlr: 555, station: La Libertad, latitude: -2.2, longitude: -80.917, citation: *cite}
  la-libertad-ii:
    driver: floodmark
    args: {rlr: 544, station: La Libertad II, latitude: -2.2, longitude: -80.917, citation: *cite}
  la-maddalena:
    driver: floodmark
    args: {rlr: 109, station: La Maddalena, latitude: 41.233, longitude: 9.367, citation: *cite}
  la-palma:
    driver: floodmark
    args: {rlr: 2064, station: La Palma, latitude: 28.678, longitude: -17.768, citation: *cite}
  la-paloma:
    driver: floodmark
    args: {rlr: 764, station: La Paloma, latitude: -34.65, longitude: -54.15, citation: *cite}
  la-paz:
    driver: floodmark
    args: {rlr: 695, station: La Paz, latitude: 24.167, longitude: -110.35, citation: *cite}
  la-push:
    driver: floodmark
    args: {rlr: 2298, station: La Push, latitude: 47.913, longitude: -124.637, citation: *cite}
  la-rochelle-la-pallice:
    driver: floodmark
    args: {rlr: 466, station: La Rochelle-La Pallice, latitude: 46.158, longitude: -1.221, citation: *cite}
  la-union:
    driver: floodmark
    args: {rlr: 558, station: La Union, latitude: 13.333, longitude: -87.817, citation: *cite}
  labuan-2:
    driver: floodmark
    args: {rlr: 1879, station: Labuan 2, latitude: 5.273, longitude: 115.25, citation: *cite}
  lae:
    driver: floodmark
    args: {rlr: 1303, station: Lae, latitude: -6.75, longitude: 147.0, citation: *cite}
  lagos:
    driver: floodmark
    args: {rlr: 162, station: Lagos, latitude: 37.1, longitude: -8.667, warning: *flagged, citation: *cite}
  lahat-datu:
    driver: floodmark
    args: {rlr: 1877, station: Lahat Datu, latitude: 5.019, longitude: 118.346, citation: *cite}
  lajes-das-flores:
    driver: floodmark
    args: {rlr: 2171, station: Lajes Das Flores, latitude: 39.378, longitude: -31.169, citation: *cite}
  lake-worth-pier:
    driver: floodmark
    args: {rlr: 1696, station: Lake Worth Pier, latitude: 26.612, longitude: -80.033, citation: *cite}
  lameshur-bay:
    driver: floodmark
    args: {rlr: 2119, station: Lameshur Bay, latitude: 18.317, longitude: -64.723, citation: *cite}
  lampedusa:
    driver: floodmark
    args: {rlr: 2079, station: Lampedusa, latitude: 35.5, longitude: 12.604, citation: *cite}
  lamu-b:
    driver: floodmark
    args: {rlr: 2198, station: Lamu B, latitude: -2.272, longitude: 40.903, citation: *cite}
  lanai-island-kaumalapau:
    driver: floodmark
    args: {rlr: 2273, station: "Lanai Island, Kaumalapau", latitude: 20.78, longitude: -156.9, citation: *cite}
  landsort:
    driver: floodmark
    args: {rlr: 68, station: Landsort, latitude: 58.742, longitude: 17.865, citation: *cite}
  landsort-norra:
    driver: floodmark
    args: {rlr: 2132, station: Landsort Norra, latitude: 58.769, longitude: 17.859, citation: *cite}
  langara-point:
    driver: floodmark
    args: {rlr: 840, station: Langara Point, latitude: 54.25, longitude: -133.033, citation: *cite}
  langosteira:
    driver: floodmark
    args: {rlr: 2308, station: Langosteira, latitude: 43.347, longitude: -8.53, citation: *cite}
  laohutan:
    driver: floodmark
    args: {rlr: 1513, station: Laohutan, latitude: 38.867, longitude: 121.683, citation: *cite}
  lark-harbour:
    driver: floodmark
    args: {rlr: 1044, station: Lark Harbour, latitude: 49.1, longitude: -58.367, citation: *cite}
  las-palmas-c-puerto-de-la-luz:
    driver: floodmark
    args: {rlr: 565, station: Las Palmas C (Puerto de La Luz), latitude: 28.147, longitude: -15.408, citation: *cite}
  las-palmas-d:
    driver: floodmark
    args: {rlr: 1802, station: Las Palmas D, latitude: 28.141, longitude: -15.412, citation: *cite}
  las-palmas-puerto-de-la-luz:
    driver: floodmark
    args: {rlr: 590, station: "Las Palmas, Puerto de La Luz", latitude: 28.136, longitude: -15.426, warning: *flagged, citation: *cite}
  lautoka:
    driver: floodmark
    args: {rlr: 1805, station: Lautoka, latitude: -17.605, longitude: 177.438, citation: *cite}
  le-conquet:
    driver: floodmark
    args: {rlr: 1294, station: Le Conquet, latitude: 48.359, longitude: -4.781, citation: *cite}
  le-crouesty:
    driver: floodmark
    args: {rlr: 1921, station: Le Crouesty, latitude: 47.543, longitude: -2.895, citation: *cite}
  le-havre:
    driver: floodmark
    args: {rlr: 453, station: Le Havre, latitude: 49.482, longitude: 0.106, citation: *cite}
  le-verdon:
    driver: floodmark
    args: {rlr: 459, station: Le Verdon, latitude: 45.55, longitude: -1.067, citation: *cite}
  leava:
    driver: floodmark
    args: {rlr: 2244, station: Leava, latitude: -14.296, longitude: -178.16, citation: *cite}
  legaspi-albay:
    driver: floodmark
    args: {rlr: 522, station: "Legaspi, Albay", latitude: 13.15, longitude: 123.75, citation: *cite}
  leith:
    driver: floodmark
    args: {rlr: 802, station: Leith, latitude: 55.983, longitude: -3.167, citation: *cite}
  leith-ii:
    driver: floodmark
    args: {rlr: 1526, station: Leith II, latitude: 55.99, longitude: -3.182, citation: *cite}
  leixoes:
    driver: floodmark
    args: {rlr: 791, station: Leixoes, latitude: 41.183, longitude: -8.7, citation: *cite}
  lemstrom:
    driver: floodmark
    args: {rlr: 84, station: Lemstrom, latitude: 60.1, longitude: 20.017, citation: *cite}
  leros:
    driver: floodmark
    args: {rlr: 1233, station: Leros, latitude: 37.13, longitude: 26.848, citation: *cite}
  lerwick:
    driver: floodmark
    args: {rlr: 830, station: Lerwick, latitude: 60.154, longitude: -1.14, citation: *cite}
  les-sables-d-olonne:
    driver: floodmark
    args: {rlr: 1747, station: Les Sables D Olonne, latitude: 46.498, longitude: -1.794, citation: *cite}
  leskina-leskina-mys:
    driver: floodmark
    args: {rlr: 654, station: Leskina (Leskina Mys), latitude: 72.317, longitude: 79.567, citation: *cite}
  lestartit:
    driver: floodmark
    args: {rlr: 1764, station: L'estartit, latitude: 42.054, longitude: 3.206, citation: *cite}
  levkas:
    driver: floodmark
    args: {rlr: 1239, station: Levkas, latitude: 38.835, longitude: 20.712, citation: *cite}
  lewes-breakwater-harbor:
    driver: floodmark
    args: {rlr: 224, station: Lewes (Breakwater Harbor), latitude: 38.782, longitude: -75.12, citation: *cite}
  lewisetta-virginia:
    driver: floodmark
    args: {rlr: 2324, station: "Lewisetta, Virginia", latitude: 37.995, longitude: -76.465, citation: *cite}
  lianyungang:
    driver: floodmark
    args: {rlr: 1405, station: Lianyungang, latitude: 34.75, longitude: 119.45, citation: *cite}
  liepaja:
    driver: floodmark
    args: {rlr: 26, station: Liepaja, latitude: 56.533, longitude: 20.983, citation: *cite}
  lime-tree-bay-st-croix:
    driver: floodmark
    args: {rlr: 1447, station: "Lime Tree Bay, St Croix", latitude: 17.693, longitude: -64.753, citation: *cite}
  limhamn:
    driver: floodmark
    args: {rlr: 323, station: Limhamn, latitude: 55.583, longitude: 12.933, citation: *cite}
  linakhamari:
    driver: floodmark
    args: {rlr: 365, station: Linakhamari, latitude: 69.65, longitude: 31.367, citation: *cite}
  lisbon:
    driver: floodmark
    args: {rlr: 1336, station: Lisbon, latitude: 38.7, longitude: -9.133, citation: *cite}
  little-cornwallis-island:
    driver: floodmark
    args: {rlr: 1822, station: Little Cornwallis Island, latitude: 75.383, longitude: -96.95, citation: *cite}
  liverpool-georges-and-princes-piers:
    driver: floodmark
    args: {rlr: 15, station: Liverpool Georges and Princes Piers, latitude: 53.4, longitude: -3.0, warning: *flagged, citation: *cite}
  liverpool-gladstone-dock:
    driver: floodmark
    args: {rlr: 1774, station: Liverpool (Gladstone Dock), latitude: 53.45, longitude: -3.018, citation: *cite}
  livorno-ii:
    driver: floodmark
    args: {rlr: 2080, station: Livorno II, latitude: 43.546, longitude: 10.299, citation: *cite}
  llandudno:
    driver: floodmark
    args: {rlr: 1854, station: Llandudno, latitude: 53.332, longitude: -3.825, citation: *cite}
  lohm:
    driver: floodmark
    args: {rlr: 233, station: Lohm, latitude: 60.1, longitude: 21.667, citation: *cite}
  lok-on-pai:
    driver: floodmark
    args: {rlr: 1685, station: Lok on Pai, latitude: 22.367, longitude: 114.0, citation: *cite}
  lombrum:
    driver: floodmark
    args: {rlr: 1860, station: Lombrum, latitude: -2.042, longitude: 147.374, citation: *cite}
  lord-howe-island:
    driver: floodmark
    args: {rlr: 818, station: Lord Howe Island, latitude: -31.517, longitude: 159.067, citation: *cite}
  loreto:
    driver: floodmark
    args: {rlr: 1410, station: Loreto, latitude: 26.017, longitude: -111.367, citation: *cite}
  lorne:
    driver: floodmark
    args: {rlr: 1836, station: Lorne, latitude: -38.547, longitude: 143.989, citation: *cite}
  los-angeles:
    driver: floodmark
    args: {rlr: 245, station: Los Angeles, latitude: 33.72, longitude: -118.272, citation: *cite}
  low-head:
    driver: floodmark
    args: {rlr: 2071, station: Low Head, latitude: -41.064, longitude: 146.795, citation: *cite}
  lower-escuminac:
    driver: floodmark
    args: {rlr: 1349, station: Lower Escuminac, latitude: 47.083, longitude: -64.883, citation: *cite}
  lowestoft:
    driver: floodmark
    args: {rlr: 754, station: Lowestoft, latitude: 52.473, longitude: 1.75, citation: *cite}
  lucinda:
    driver: floodmark
    args: {rlr: 1630, station: Lucinda, latitude: -18.517, longitude: 146.383, citation: *cite}
  luderitz:
    driver: floodmark
    args: {rlr: 911, station: Luderitz, latitude: -26.643, longitude: 15.155, warning: *flagged, citation: *cite}
  luka-koper:
    driver: floodmark
    args: {rlr: 1817, station: Luka Koper, latitude: 45.548, longitude: 13.725, citation: *cite}
  lumut:
    driver: floodmark
    args: {rlr: 1594, station: Lumut, latitude: 4.24, longitude: 100.613, citation: *cite}
  lusi:
    driver: floodmark
    args: {rlr: 979, station: Lusi, latitude: 32.133, longitude: 121.617, warning: *flagged, citation: *cite}
  lymington:
    driver: floodmark
    args: {rlr: 2281, station: Lymington, latitude: 50.74, longitude: -1.507, citation: *cite}
  lyokki:
    driver: floodmark
    args: {rlr: 16, station: Lyokki, latitude: 60.85, longitude: 21.183, citation: *cite}
  lypyrtti:
    driver: floodmark
    args: {rlr: 17, station: Lypyrtti, latitude: 60.6, longitude: 21.233, citation: *cite}
  lyttelton-ii:
    driver: floodmark
    args: {rlr: 259, station: Lyttelton II, latitude: -43.606, longitude: 172.722, citation: *cite}
  maassluis:
    driver: floodmark
    args: {rlr: 9, station: Maassluis, latitude: 51.917, longitude: 4.25, citation: *cite}
  macabalan-port-cagayan-de-oro:
    driver: floodmark
    args: {rlr: 2154, station: "Macabalan Port, Cagayan de Oro", latitude: 8.5, longitude: 124.667, citation: *cite}
  macau:
    driver: floodmark
    args: {rlr: 269, station: Macau, latitude: 22.2, longitude: 113.55, citation: *cite}
  mackay:
    driver: floodmark
    args: {rlr: 564, station: Mackay, latitude: -21.1, longitude: 149.233, citation: *cite}
  madang:
    driver: floodmark
    args: {rlr: 1254, station: Madang, latitude: -5.217, longitude: 145.8, citation: *cite}
  madeira:
    driver: floodmark
    args: {rlr: 1736, station: Madeira, latitude: -2.567, longitude: -44.383, citation: *cite}
  magueyes-island:
    driver: floodmark
    args: {rlr: 759, station: Magueyes Island, latitude: 17.97, longitude: -67.045, citation: *cite}
  mahon:
    driver: floodmark
    args: {rlr: 2062, station: Mahon, latitude: 39.893, longitude: 4.271, citation: *cite}
  maisaka:
    driver: floodmark
    args: {rlr: 1089, station: Maisaka, latitude: 34.682, longitude: 137.609, warning: *flagged, citation: *cite}
  maizuru-i:
    driver: floodmark
    args: {rlr: 663, station: Maizuru I, latitude: 35.483, longitude: 135.4, citation: *cite}
  maizuru-ii:
    driver: floodmark
    args: {rlr: 1387, station: Maizuru II, latitude: 35.477, longitude: 135.387, citation: *cite}
  maizuru-iii:
    driver: floodmark
    args: {rlr: 1523, station: Maizuru III, latitude: 35.45, longitude: 135.317, citation: *cite}
  majuro-b:
    driver: floodmark
    args: {rlr: 1217, station: Majuro-B, latitude: 7.1, longitude: 171.367, citation: *cite}
  majuro-c:
    driver: floodmark
    args: {rlr: 1838, station: Majuro-C, latitude: 7.106, longitude: 171.373, citation: *cite}
  makar-general-santos-city:
    driver: floodmark
    args: {rlr: 2153, station: "Makar, General Santos City", latitude: 6.1, longitude: 125.15, citation: *cite}
  makurazaki-i:
    driver: floodmark
    args: {rlr: 1142, station: Makurazaki I, latitude: 31.267, longitude: 130.3, citation: *cite}
  malaga:
    driver: floodmark
    args: {rlr: 496, station: Malaga, latitude: 36.713, longitude: -4.415, citation: *cite}
  malaga-ii:
    driver: floodmark
    args: {rlr: 1810, station: Malaga II, latitude: 36.712, longitude: -4.417, citation: *cite}
  malakal-b:
    driver: floodmark
    args: {rlr: 1252, station: Malakal-B, latitude: 7.333, longitude: 134.467, citation: *cite}
  male-b-hulule:
    driver: floodmark
    args: {rlr: 1753, station: "Male-B, Hulule", latitude: 4.183, longitude: 73.533, citation: *cite}
  malin-head:
    driver: floodmark
    args: {rlr: 916, station: Malin Head, latitude: 55.367, longitude: -7.333, citation: *cite}
  maloy:
    driver: floodmark
    args: {rlr: 486, station: Maloy, latitude: 61.934, longitude: 5.113, citation: *cite}
  malye-karmakuly:
    driver: floodmark
    args: {rlr: 609, station: Malye Karmakuly, latitude: 72.367, longitude: 52.7, citation: *cite}
  malyi-taimyr-malyi-taimyr-ostrov:
    driver: floodmark
    args: {rlr: 620, station: Malyi Taimyr (Malyi Taimyr Ostrov), latitude: 78.083, longitude: 106.817, citation: *cite}
  malysheva-malysheva-ostrov:
    driver: floodmark
    args: {rlr: 741, station: Malysheva (Malysheva Ostrov), latitude: 72.067, longitude: 129.833, citation: *cite}
  mambajao-camguin:
    driver: floodmark
    args: {rlr: 2174, station: Mambajao Camguin, latitude: 9.25, longitude: 124.733, citation: *cite}
  manfredonia:
    driver: floodmark
    args: {rlr: 1262, station: Manfredonia, latitude: 41.617, longitude: 15.917, citation: *cite}
  mangalore:
    driver: floodmark
    args: {rlr: 696, station: Mangalore, latitude: 12.85, longitude: 74.833, warning: *flagged, citation: *cite}
  mangalore-panamburu:
    driver: floodmark
    args: {rlr: 1423, station: Mangalore (Panamburu), latitude: 12.917, longitude: 74.8, citation: *cite}
  manila-s-harbor:
    driver: floodmark
    args: {rlr: 145, station: "Manila, S. Harbor", latitude: 14.583, longitude: 120.967, warning: *flagged, citation: *cite}
  mantyluoto:
    driver: floodmark
    args: {rlr: 172, station: Mantyluoto, latitude: 61.594, longitude: 21.463, citation: *cite}
  manus-island:
    driver: floodmark
    args: {rlr: 1609, station: Manus Island, latitude: -2.017, longitude: 147.267, citation: *cite}
  manzanillo-1934:
    driver: floodmark
    args: {rlr: 1934, station: Manzanillo, latitude: 20.333, longitude: -77.15, citation: *cite}
  manzanillo-2:
    driver: floodmark
    args: {rlr: 1818, station: Manzanillo 2, latitude: 19.067, longitude: -104.3, citation: *cite}
  manzanillo-737:
    driver: floodmark
    args: {rlr: 737, station: Manzanillo, latitude: 19.05, longitude: -104.333, citation: *cite}
  maputo:
    driver: floodmark
    args: {rlr: 986, station: Maputo, latitude: -25.967, longitude: 32.567, citation: *cite}
  mar-de-ajo:
    driver: floodmark
    args: {rlr: 1542, station: Mar de Ajo, latitude: -36.7, longitude: -56.667, citation: *cite}
  mar-del-plata-naval-base:
    driver: floodmark
    args: {rlr: 819, station: Mar del Plata (Naval Base), latitude: -38.033, longitude: -57.517, citation: *cite}
  mar-del-plata-puerto:
    driver: floodmark
    args: {rlr: 857, station: Mar del Plata (Puerto), latitude: -38.033, longitude: -57.533, citation: *cite}
  marathon-shores:
    driver: floodmark
    args: {rlr: 1187, station: Marathon Shores, latitude: 24.733, longitude: -81.033, citation: *cite}
  mare:
    driver: floodmark
    args: {rlr: 2239, station: Mare, latitude: -21.548, longitude: 167.877, citation: *cite}
  mariel-boca:
    driver: floodmark
    args: {rlr: 2286, station: Mariel Boca, latitude: 23.021, longitude: -82.756, citation: *cite}
  marii-pronchishevoi-bukhta:
    driver: floodmark
    args: {rlr: 667, station: Marii Pronchishevoi (Bukhta), latitude: 75.533, longitude: 113.433, citation: *cite}
  marin:
    driver: floodmark
    args: {rlr: 2181, station: Marin, latitude: 42.406, longitude: -8.691, citation: *cite}
  marmara-ereglisi:
    driver: floodmark
    args: {rlr: 2010, station: Marmara Ereglisi, latitude: 40.967, longitude: 27.967, citation: *cite}
  marsaxlokk-formally-valletta:
    driver: floodmark
    args: {rlr: 1735, station: Marsaxlokk (Formally Valletta), latitude: 35.82, longitude: 14.533, citation: *cite}
  marseille:
    driver: floodmark
    args: {rlr: 61, station: Marseille, latitude: 43.279, longitude: 5.354, citation: *cite}
  marviken:
    driver: floodmark
    args: {rlr: 2104, station: Marviken, latitude: 58.554, longitude: 16.837, citation: *cite}
  masan:
    driver: floodmark
    args: {rlr: 2044, station: Masan, latitude: 35.21, longitude: 128.589, citation: *cite}
  masirah:
    driver: floodmark
    args: {rlr: 1887, station: Masirah, latitude: 20.683, longitude: 58.867, citation: *cite}
  massacre-bay:
    driver: floodmark
    args: {rlr: 491, station: Massacre Bay, latitude: 52.833, longitude: 173.2, warning: *flagged, citation: *cite}
  matapeake:
    driver: floodmark
    args: {rlr: 1338, station: Matapeake, latitude: 38.957, longitude: -76.355, citation: *cite}
  matarani:
    driver: floodmark
    args: {rlr: 458, station: Matarani, latitude: -17.0, longitude: -72.117, citation: *cite}
  matarani-b:
    driver: floodmark
    args: {rlr: 2188, station: Matarani B, latitude: -17.002, longitude: -72.108, citation: *cite}
  mati-davao-oriental:
    driver: floodmark
    args: {rlr: 2156, station: "Mati, Davao Oriental", latitude: 6.95, longitude: 126.217, citation: *cite}
  matsuyama-i:
    driver: floodmark
    args: {rlr: 880, station: Matsuyama I, latitude: 33.867, longitude: 132.7, citation: *cite}
  matsuyama-ii:
    driver: floodmark
    args: {rlr: 1062, station: Matsuyama II, latitude: 33.859, longitude: 132.712, citation: *cite}
  mayport:
    driver: floodmark
    args: {rlr: 316, station: Mayport, latitude: 30.393, longitude: -81.432, citation: *cite}
  mayport-bar-pilots-dock-florida:
    driver: floodmark
    args: {rlr: 2326, station: "Mayport (Bar Pilots Dock), Florida", latitude: 30.398, longitude: -81.428, citation: *cite}
  mazatlan:
    driver: floodmark
    args: {rlr: 712, station: Mazatlan, latitude: 23.2, longitude: -106.417, citation: *cite}
  melilla:
    driver: floodmark
    args: {rlr: 2057, station: Melilla, latitude: 35.291, longitude: -2.929, citation: *cite}
  melinka:
    driver: floodmark
    args: {rlr: 2265, station: Melinka, latitude: -43.898, longitude: -73.748, citation: *cite}
  mentes-izmir:
    driver: floodmark
    args: {rlr: 1679, station: Mentes/Izmir, latitude: 38.433, longitude: 26.717, citation: *cite}
  mera:
    driver: floodmark
    args: {rlr: 359, station: Mera, latitude: 34.919, longitude: 139.825, warning: *flagged, citation: *cite}
  miami-beach:
    driver: floodmark
    args: {rlr: 363, station: Miami Beach, latitude: 25.768, longitude: -80.132, citation: *cite}
  midway-island:
    driver: floodmark
    args: {rlr: 523, station: Midway Island, latitude: 28.212, longitude: -177.36, citation: *cite}
  mikuni:
    driver: floodmark
    args: {rlr: 1190, station: Mikuni, latitude: 36.255, longitude: 136.149, citation: *cite}
  milford-haven-hakin:
    driver: floodmark
    args: {rlr: 1700, station: Milford Haven (Hakin), latitude: 51.707, longitude: -5.052, citation: *cite}
  milford-haven-newton-noyes:
    driver: floodmark
    args: {rlr: 66, station: Milford Haven (Newton Noyes), latitude: 51.7, longitude: -5.017, citation: *cite}
  millport:
    driver: floodmark
    args: {rlr: 755, station: Millport, latitude: 55.75, longitude: -4.906, citation: *cite}
  milner-bay-groote-eylandt:
    driver: floodmark
    args: {rlr: 1160, station: Milner Bay (Groote Eylandt), latitude: -13.86, longitude: 136.416, citation: *cite}
  mimizan:
    driver: floodmark
    args: {rlr: 2335, station: Mimizan, latitude: 44.211, longitude: -1.295, citation: *cite}
  mina-sulman:
    driver: floodmark
    args: {rlr: 1494, station: Mina Sulman, latitude: 26.233, longitude: 50.6, citation: *cite}
  minami-izu:
    driver: floodmark
    args: {rlr: 1064, station: Minami Izu, latitude: 34.617, longitude: 138.883, citation: *cite}
  miri:
    driver: floodmark
    args: {rlr: 1819, station: Miri, latitude: 4.401, longitude: 113.974, warning: *flagged, citation: *cite}
  misumi:
    driver: floodmark
    args: {rlr: 810, station: Misumi, latitude: 32.623, longitude: 130.451, citation: *cite}
  miyake-sima:
    driver: floodmark
    args: {rlr: 1060, station: Miyake Sima, latitude: 34.067, longitude: 139.481, warning: *flagged, citation: *cite}
  miyako-i:
    driver: floodmark
    args: {rlr: 463, station: Miyako I, latitude: 39.633, longitude: 141.967, citation: *cite}
  miyako-ii:
    driver: floodmark
    args: {rlr: 1149, station: Miyako II, latitude: 39.643, longitude: 141.975, citation: *cite}
  miyazu:
    driver: floodmark
    args: {rlr: 872, station: Miyazu, latitude: 35.533, longitude: 135.183, citation: *cite}
  mobile-state-docks-alabama:
    driver: floodmark
    args: {rlr: 2327, station: "Mobile State Docks, Alabama", latitude: 30.705, longitude: -88.04, citation: *cite}
  mokpo:
    driver: floodmark
    args: {rlr: 954, station: Mokpo, latitude: 34.78, longitude: 126.376, citation: *cite}
  mokuoloe-island:
    driver: floodmark
    args: {rlr: 823, station: Mokuoloe Island, latitude: 21.432, longitude: -157.79, citation: *cite}
  mombasa-ii:
    driver: floodmark
    args: {rlr: 2183, station: Mombasa II, latitude: -4.067, longitude: 39.65, citation: *cite}
  mommark:
    driver: floodmark
    args: {rlr: 271, station: Mommark, latitude: 54.933, longitude: 10.067, citation: *cite}
  mona-island:
    driver: floodmark
    args: {rlr: 2122, station: Mona Island, latitude: 18.09, longitude: -67.938, citation: *cite}
  monaco-fontvieille:
    driver: floodmark
    args: {rlr: 788, station: Monaco (Fontvieille), latitude: 43.729, longitude: 7.421, warning: *flagged, citation: *cite}
  monbetu-i:
    driver: floodmark
    args: {rlr: 772, station: Monbetu I, latitude: 44.35, longitude: 143.367, citation: *cite}
  monbetu-ii:
    driver: floodmark
    args: {rlr: 1470, station: Monbetu II, latitude: 44.35, longitude: 143.367, citation: *cite}
  montauk:
    driver: floodmark
    args: {rlr: 519, station: Montauk, latitude: 41.048, longitude: -71.96, citation: *cite}
  monterey:
    driver: floodmark
    args: {rlr: 1352, station: Monterey, latitude: 36.605, longitude: -121.887, citation: *cite}
  montevideo-punta-lobos:
    driver: floodmark
    args: {rlr: 431, station: Montevideo (Punta Lobos), latitude: -34.9, longitude: -56.25, citation: *cite}
  mooloolaba-2:
    driver: floodmark
    args: {rlr: 1493, station: Mooloolaba 2, latitude: -26.683, longitude: 153.133, citation: *cite}
  morehead-city:
    driver: floodmark
    args: {rlr: 719, station: Morehead City, latitude: 34.717, longitude: -76.733, citation: *cite}
  mormugao:
    driver: floodmark
    args: {rlr: 1249, station: Mormugao, latitude: 15.417, longitude: 73.8, citation: *cite}
  morzhovaia-harasavei-mys:
    driver: floodmark
    args: {rlr: 732, station: Morzhovaia (Harasavei Mys), latitude: 71.417, longitude: 67.583, citation: *cite}
  mosjoen:
    driver: floodmark
    args: {rlr: 781, station: Mosjoen, latitude: 65.85, longitude: 13.2, citation: *cite}
  mossel-bay:
    driver: floodmark
    args: {rlr: 910, station: Mossel Bay, latitude: -34.179, longitude: 22.135, citation: *cite}
  mosulpo:
    driver: floodmark
    args: {rlr: 1936, station: Mosulpo, latitude: 33.214, longitude: 126.251, citation: *cite}
  motril-2:
    driver: floodmark
    args: {rlr: 1940, station: Motril 2, latitude: 36.72, longitude: -3.524, citation: *cite}
  moturiki-island:
    driver: floodmark
    args: {rlr: 978, station: Moturiki Island, latitude: -37.632, longitude: 176.185, citation: *cite}
  moulmein:
    driver: floodmark
    args: {rlr: 747, station: Moulmein, latitude: 16.483, longitude: 97.617, citation: *cite}
  mourilyan-harbour:
    driver: floodmark
    args: {rlr: 1629, station: Mourilyan Harbour, latitude: -17.583, longitude: 146.083, citation: *cite}
  mozambique-island:
    driver: floodmark
    args: {rlr: 1054, station: Mozambique Island, latitude: -15.033, longitude: 40.733, citation: *cite}
  mozi:
    driver: floodmark
    args: {rlr: 912, station: Mozi, latitude: 33.95, longitude: 130.967, citation: *cite}
  mukho:
    driver: floodmark
    args: {rlr: 1108, station: Mukho, latitude: 37.55, longitude: 129.116, citation: *cite}
  mumbai-bombay-apollo-bandar:
    driver: floodmark
    args: {rlr: 43, station: Mumbai / Bombay (Apollo Bandar), latitude: 18.917, longitude: 72.833, citation: *cite}
  mumbles:
    driver: floodmark
    args: {rlr: 1732, station: Mumbles, latitude: 51.57, longitude: -3.975, citation: *cite}
  muostah-muostah-ostrov:
    driver: floodmark
    args: {rlr: 649, station: Muostah ( Muostah Ostrov), latitude: 71.55, longitude: 130.033, citation: *cite}
  murmansk:
    driver: floodmark
    args: {rlr: 684, station: Murmansk, latitude: 68.967, longitude: 33.05, citation: *cite}
  murmansk-ii:
    driver: floodmark
    args: {rlr: 687, station: Murmansk II, latitude: 68.967, longitude: 33.05, citation: *cite}
  muroran:
    driver: floodmark
    args: {rlr: 1194, station: Muroran, latitude: 42.35, longitude: 140.95, citation: *cite}
  murotomisaki:
    driver: floodmark
    args: {rlr: 1390, station: Murotomisaki, latitude: 33.266, longitude: 134.164, citation: *cite}
  muscat:
    driver: floodmark
    args: {rlr: 1716, station: Muscat, latitude: 23.633, longitude: 58.567, citation: *cite}
  muscat-b:
    driver: floodmark
    args: {rlr: 2185, station: Muscat B, latitude: 23.628, longitude: 58.565, citation: *cite}
  myrtle-beach:
    driver: floodmark
    args: {rlr: 862, station: Myrtle Beach, latitude: 33.683, longitude: -78.885, citation: *cite}
  mys-pikshueva:
    driver: floodmark
    args: {rlr: 2026, station: Mys Pikshueva, latitude: 69.55, longitude: 32.433, citation: *cite}
  mys-shmidta:
    driver: floodmark
    args: {rlr: 616, station: Mys Shmidta, latitude: 68.9, longitude: -179.367, citation: *cite}
  n-spit-humboldt-bay:
    driver: floodmark
    args: {rlr: 1639, station: "N. Spit, Humboldt Bay", latitude: 40.767, longitude: -124.217, citation: *cite}
  nagaevo:
    driver: floodmark
    args: {rlr: 827, station: Nagaevo, latitude: 59.55, longitude: 150.717, warning: *flagged, citation: *cite}
  nagapattinam:
    driver: floodmark
    args: {rlr: 1308, station: Nagapattinam, latitude: 10.767, longitude: 79.85, citation: *cite}
  nagasaki:
    driver: floodmark
    args: {rlr: 1100, station: Nagasaki, latitude: 32.735, longitude: 129.866, citation: *cite}
  nagoya:
    driver: floodmark
    args: {rlr: 860, station: Nagoya, latitude: 35.083, longitude: 136.883, warning: *flagged, citation: *cite}
  nagoya-ii:
    driver: floodmark
    args: {rlr: 1488, station: Nagoya II, latitude: 35.091, longitude: 136.881, citation: *cite}
  naha:
    driver: floodmark
    args: {rlr: 1151, station: Naha, latitude: 26.213, longitude: 127.665, citation: *cite}
  naiba:
    driver: floodmark
    args: {rlr: 1497, station: Naiba, latitude: 70.85, longitude: 130.75, citation: *cite}
  nain:
    driver: floodmark
    args: {rlr: 1029, station: Nain, latitude: 56.55, longitude: -61.7, citation: *cite}
  nakano-sima:
    driver: floodmark
    args: {rlr: 1105, station: Nakano Sima, latitude: 29.842, longitude: 129.848, citation: *cite}
  nan-sha:
    driver: floodmark
    args: {rlr: 1730, station: Nan Sha, latitude: 9.55, longitude: 112.88, warning: *flagged, citation: *cite}
  nanoose-bay:
    driver: floodmark
    args: {rlr: 1825, station: Nanoose Bay, latitude: 49.267, longitude: -124.133, citation: *cite}
  nantucket-island:
    driver: floodmark
    args: {rlr: 1111, station: Nantucket Island, latitude: 41.285, longitude: -70.097, citation: *cite}
  naos-island:
    driver: floodmark
    args: {rlr: 581, station: Naos Island, latitude: 8.918, longitude: -79.55, citation: *cite}
  naos-island-2:
    driver: floodmark
    args: {rlr: 1783, station: Naos Island 2, latitude: 8.918, longitude: -79.533, citation: *cite}
  napier:
    driver: floodmark
    args: {rlr: 1750, station: Napier, latitude: -39.475, longitude: 176.92, citation: *cite}
  naples:
    driver: floodmark
    args: {rlr: 1107, station: Naples, latitude: 26.132, longitude: -81.807, citation: *cite}
  napoli-arsenale:
    driver: floodmark
    args: {rlr: 129, station: Napoli (Arsenale), latitude: 40.867, longitude: 14.267, warning: *flagged, citation: *cite}
  napoli-ii:
    driver: floodmark
    args: {rlr: 2092, station: Napoli II, latitude: 40.841, longitude: 14.269, citation: *cite}
  napoli-mandracchio:
    driver: floodmark
    args: {rlr: 105, station: Napoli (Mandracchio), latitude: 40.843, longitude: 14.257, warning: *flagged, citation: *cite}
  narvik:
    driver: floodmark
    args: {rlr: 312, station: Narvik, latitude: 68.428, longitude: 17.426, citation: *cite}
  nase-i:
    driver: floodmark
    args: {rlr: 887, station: Nase I, latitude: 28.383, longitude: 129.5, citation: *cite}
  nase-ii:
    driver: floodmark
    args: {rlr: 1018, station: Nase II, latitude: 28.383, longitude: 129.5, citation: *cite}
  nase-iii:
    driver: floodmark
    args: {rlr: 1522, station: Nase III, latitude: 28.5, longitude: 129.5, citation: *cite}
  nauru:
    driver: floodmark
    args: {rlr: 1374, station: Nauru, latitude: -0.533, longitude: 166.9, citation: *cite}
  nauru-b:
    driver: floodmark
    args: {rlr: 1844, station: Nauru-B, latitude: -0.529, longitude: 166.91, citation: *cite}
  nawiliwili-bay-kauai-island:
    driver: floodmark
    args: {rlr: 756, station: "Nawiliwili Bay, Kauai Island", latitude: 21.953, longitude: -159.355, citation: *cite}
  neah-bay:
    driver: floodmark
    args: {rlr: 385, station: Neah Bay, latitude: 48.367, longitude: -124.612, citation: *cite}
  nedre-gavle:
    driver: floodmark
    args: {rlr: 99, station: Nedre Gavle, latitude: 60.683, longitude: 17.167, citation: *cite}
  nedre-nykoping:
    driver: floodmark
    args: {rlr: 170, station: Nedre Nykoping, latitude: 58.75, longitude: 17.017, citation: *cite}
  nedre-sodertalje:
    driver: floodmark
    args: {rlr: 31, station: Nedre Sodertalje, latitude: 59.2, longitude: 17.617, citation: *cite}
  nelson:
    driver: floodmark
    args: {rlr: 787, station: Nelson, latitude: -41.261, longitude: 173.273, citation: *cite}
  nemkova-nemkova-ostrov:
    driver: floodmark
    args: {rlr: 797, station: Nemkova (Nemkova Ostrov), latitude: 71.417, longitude: 150.75, citation: *cite}
  netten:
    driver: floodmark
    args: {rlr: 613, station: Netten, latitude: 66.967, longitude: -171.933, citation: *cite}
  neuville:
    driver: floodmark
    args: {rlr: 192, station: Neuville, latitude: 46.7, longitude: -71.567, citation: *cite}
  nevlunghavn:
    driver: floodmark
    args: {rlr: 401, station: Nevlunghavn, latitude: 58.967, longitude: 9.883, citation: *cite}
  new-canal-station-louisiana:
    driver: floodmark
    args: {rlr: 2328, station: "New Canal Station, Louisiana", latitude: 30.027, longitude: -90.113, citation: *cite}
  new-london:
    driver: floodmark
    args: {rlr: 429, station: New London, latitude: 41.36, longitude: -72.09, citation: *cite}
  new-rochelle:
    driver: floodmark
    args: {rlr: 856, station: New Rochelle, latitude: 40.893, longitude: -73.782, citation: *cite}
  new-westminster:
    driver: floodmark
    args: {rlr: 1245, station: New Westminster, latitude: 49.2, longitude: -122.917, citation: *cite}
  new-york-the-battery:
    driver: floodmark
    args: {rlr: 12, station: New York (The Battery), latitude: 40.7, longitude: -74.013, citation: *cite}
  newcastle-i:
    driver: floodmark
    args: {rlr: 320, station: Newcastle I, latitude: -32.917, longitude: 151.8, warning: *flagged, citation: *cite}
  newcastle-ii:
    driver: floodmark
    args: {rlr: 1335, station: Newcastle II, latitude: -32.917, longitude: 151.8, citation: *cite}
  newcastle-iii:
    driver: floodmark
    args: {rlr: 267, station: Newcastle III, latitude: -32.917, longitude: 151.8, warning: *flagged, citation: *cite}
  newcastle-v:
    driver: floodmark
    args: {rlr: 837, station: Newcastle V, latitude: -32.924, longitude: 151.789, citation: *cite}
  newhaven:
    driver: floodmark
    args: {rlr: 1548, station: Newhaven, latitude: 50.782, longitude: 0.057, citation: *cite}
  newlyn:
    driver: floodmark
    args: {rlr: 202, station: Newlyn, latitude: 50.103, longitude: -5.543, citation: *cite}
  newport-1832:
    driver: floodmark
    args: {rlr: 1832, station: Newport, latitude: 51.55, longitude: -2.987, citation: *cite}
  newport-351:
    driver: floodmark
    args: {rlr: 351, station: Newport, latitude: 41.505, longitude: -71.327, citation: *cite}
  newport-bay:
    driver: floodmark
    args: {rlr: 766, station: Newport Bay, latitude: 33.603, longitude: -117.882, citation: *cite}
  nezugaseki:
    driver: floodmark
    args: {rlr: 752, station: Nezugaseki, latitude: 38.563, longitude: 139.546, warning: *flagged, citation: *cite}
  nice:
    driver: floodmark
    args: {rlr: 1468, station: Nice, latitude: 43.696, longitude: 7.286, citation: *cite}
  nieuwpoort:
    driver: floodmark
    args: {rlr: 489, station: Nieuwpoort, latitude: 51.15, longitude: 2.733, citation: *cite}
  nikiski-alaska:
    driver: floodmark
    args: {rlr: 1350, station: "Nikiski, Alaska", latitude: 60.683, longitude: -151.397, citation: *cite}
  nisinoomote:
    driver: floodmark
    args: {rlr: 1096, station: Nisinoomote, latitude: 30.735, longitude: 130.992, citation: *cite}
  nome-alaska:
    driver: floodmark
    args: {rlr: 1800, station: "Nome, Alaska", latitude: 64.5, longitude: -165.43, citation: *cite}
  norfolk-island:
    driver: floodmark
    args: {rlr: 821, station: Norfolk Island, latitude: -29.058, longitude: 167.954, citation: *cite}
  north-point:
    driver: floodmark
    args: {rlr: 333, station: North Point, latitude: 22.3, longitude: 114.2, citation: *cite}
  north-salaminos:
    driver: floodmark
    args: {rlr: 1604, station: North Salaminos, latitude: 37.98, longitude: 23.542, citation: *cite}
  north-salaminos-ii:
    driver: floodmark
    args: {rlr: 1938, station: North Salaminos II, latitude: 37.98, longitude: 23.534, citation: *cite}
  north-shields:
    driver: floodmark
    args: {rlr: 95, station: North Shields, latitude: 55.007, longitude: -1.44, citation: *cite}
  north-sound:
    driver: floodmark
    args: {rlr: 1422, station: North Sound, latitude: 19.3, longitude: -81.317, citation: *cite}
  north-sydney:
    driver: floodmark
    args: {rlr: 1299, station: North Sydney, latitude: 46.217, longitude: -60.25, citation: *cite}
  nosy-be:
    driver: floodmark
    args: {rlr: 926, station: Nosy-Be, latitude: -13.4, longitude: 48.283, citation: *cite}
  noumea-chaleix:
    driver: floodmark
    args: {rlr: 852, station: Noumea-Chaleix, latitude: -22.3, longitude: 166.433, citation: *cite}
  noumea-numbo:
    driver: floodmark
    args: {rlr: 2134, station: Noumea-Numbo, latitude: -22.242, longitude: 166.416, citation: *cite}
  nuevitas-punta-practico:
    driver: floodmark
    args: {rlr: 2288, station: Nuevitas Punta Practico, latitude: 21.591, longitude: -77.109, citation: *cite}
  nuku-hiva:
    driver: floodmark
    args: {rlr: 1555, station: Nuku Hiva, latitude: -8.933, longitude: -140.083, citation: *cite}
  nukualofa-b:
    driver: floodmark
    args: {rlr: 1842, station: Nuku'alofa B, latitude: -21.137, longitude: -175.181, citation: *cite}
  ny-alesund:
    driver: floodmark
    args: {rlr: 1421, station: Ny-Alesund, latitude: 78.929, longitude: 11.938, citation: *cite}
  ocean-city-inlet:
    driver: floodmark
    args: {rlr: 2292, station: Ocean City Inlet, latitude: 38.328, longitude: -75.092, citation: *cite}
  ocheongdo:
    driver: floodmark
    args: {rlr: 2046, station: Ocheongdo, latitude: 36.117, longitude: 125.985, citation: *cite}
  odomari:
    driver: floodmark
    args: {rlr: 1097, station: Odomari, latitude: 31.024, longitude: 130.689, citation: *cite}
  ofunato-i:
    driver: floodmark
    args: {rlr: 1140, station: Ofunato I, latitude: 39.067, longitude: 141.717, citation: *cite}
  ofunato-ii:
    driver: floodmark
    args: {rlr: 1364, station: Ofunato II, latitude: 39.02, longitude: 141.753, citation: *cite}
  oga:
    driver: floodmark
    args: {rlr: 1264, station: Oga, latitude: 39.942, longitude: 139.706, citation: *cite}
  ogi:
    driver: floodmark
    args: {rlr: 1344, station: Ogi, latitude: 37.815, longitude: 138.281, citation: *cite}
  oita-ii:
    driver: floodmark
    args: {rlr: 1293, station: Oita II, latitude: 33.266, longitude: 131.687, citation: *cite}
  okada:
    driver: floodmark
    args: {rlr: 1091, station: Okada, latitude: 34.789, longitude: 139.391, citation: *cite}
  okha:
    driver: floodmark
    args: {rlr: 1395, station: Okha, latitude: 22.467, longitude: 69.083, citation: *cite}
  okinawa:
    driver: floodmark
    args: {rlr: 1388, station: Okinawa, latitude: 26.179, longitude: 127.824, citation: *cite}
  olands-norra-udde:
    driver: floodmark
    args: {rlr: 69, station: Olands Norra Udde, latitude: 57.366, longitude: 17.097, citation: *cite}
  omaezaki-ii:
    driver: floodmark
    args: {rlr: 1263, station: Omaezaki II, latitude: 34.608, longitude: 138.222, citation: *cite}
  ominato:
    driver: floodmark
    args: {rlr: 679, station: Ominato, latitude: 41.25, longitude: 141.15, warning: *flagged, citation: *cite}
  onagawa:
    driver: floodmark
    args: {rlr: 674, station: Onagawa, latitude: 38.433, longitude: 141.467, citation: *cite}
  onahama:
    driver: floodmark
    args: {rlr: 635, station: Onahama, latitude: 36.938, longitude: 140.892, warning: *flagged, citation: *cite}
  onisaki:
    driver: floodmark
    args: {rlr: 1026, station: Onisaki, latitude: 34.904, longitude: 136.824, warning: *flagged, citation: *cite}
  onsala:
    driver: floodmark
    args: {rlr: 2331, station: Onsala, latitude: 57.392, longitude: 11.919, citation: *cite}
  onslow:
    driver: floodmark
    args: {rlr: 1631, station: Onslow, latitude: -21.65, longitude: 115.132, citation: *cite}
  oostende:
    driver: floodmark
    args: {rlr: 413, station: Oostende, latitude: 51.233, longitude: 2.917, citation: *cite}
  oregon-inlet-marina-north-carolina:
    driver: floodmark
    args: {rlr: 2325, station: "Oregon Inlet Marina, North Carolina", latitude: 35.795, longitude: -75.548, citation: *cite}
  ortona:
    driver: floodmark
    args: {rlr: 972, station: Ortona, latitude: 42.35, longitude: 14.4, citation: *cite}
  ortona-ii:
    driver: floodmark
    args: {rlr: 2097, station: Ortona II, latitude: 42.356, longitude: 14.415, citation: *cite}
  osaka:
    driver: floodmark
    args: {rlr: 1099, station: Osaka, latitude: 34.658, longitude: 135.433, warning: *flagged, citation: *cite}
  oscarsborg:
    driver: floodmark
    args: {rlr: 33, station: Oscarsborg, latitude: 59.678, longitude: 10.605, citation: *cite}
  oshoro-i:
    driver: floodmark
    args: {rlr: 159, station: Oshoro I, latitude: 43.217, longitude: 140.867, citation: *cite}
  oshoro-ii:
    driver: floodmark
    args: {rlr: 1027, station: Oshoro II, latitude: 43.209, longitude: 140.858, citation: *cite}
  oskarshamn:
    driver: floodmark
    args: {rlr: 2106, station: Oskarshamn, latitude: 57.275, longitude: 16.478, citation: *cite}
  oslo:
    driver: floodmark
    args: {rlr: 62, station: Oslo, latitude: 59.909, longitude: 10.735, citation: *cite}
  otranto:
    driver: floodmark
    args: {rlr: 990, station: Otranto, latitude: 40.133, longitude: 18.5, citation: *cite}
  otranto-ii:
    driver: floodmark
    args: {rlr: 2096, station: Otranto II, latitude: 40.147, longitude: 18.497, citation: *cite}
  oulu-uleaborg:
    driver: floodmark
    args: {rlr: 79, station: Oulu / Uleaborg, latitude: 65.04, longitude: 25.418, citation: *cite}
  oura:
    driver: floodmark
    args: {rlr: 1102, station: Oura, latitude: 32.977, longitude: 130.221, citation: *cite}
  owase:
    driver: floodmark
    args: {rlr: 1146, station: Owase, latitude: 34.076, longitude: 136.207, citation: *cite}
  padang-b:
    driver: floodmark
    args: {rlr: 2193, station: Padang B, latitude: -0.997, longitude: 100.375, citation: *cite}
  padre-island:
    driver: floodmark
    args: {rlr: 919, station: Padre Island, latitude: 26.068, longitude: -97.152, citation: *cite}
  pagadian-city:
    driver: floodmark
    args: {rlr: 2152, station: Pagadian City, latitude: 7.817, longitude: 123.433, citation: *cite}
  paget-island:
    driver: floodmark
    args: {rlr: 886, station: Paget Island, latitude: 32.367, longitude: -64.667, citation: *cite}
  pago-bay-guam:
    driver: floodmark
    args: {rlr: 2130, station: "Pago Bay, Guam", latitude: 13.428, longitude: 144.797, citation: *cite}
  pago-pago:
    driver: floodmark
    args: {rlr: 539, station: Pago Pago, latitude: -14.28, longitude: -170.69, citation: *cite}
  palermo-107:
    driver: floodmark
    args: {rlr: 107, station: Palermo, latitude: 38.133, longitude: 13.333, citation: *cite}
  palermo-832:
    driver: floodmark
    args: {rlr: 832, station: Palermo, latitude: -34.567, longitude: -58.4, citation: *cite}
  palermo-ii:
    driver: floodmark
    args: {rlr: 2093, station: Palermo II, latitude: 38.121, longitude: 13.371, citation: *cite}
  palinuro:
    driver: floodmark
    args: {rlr: 2082, station: Palinuro, latitude: 40.03, longitude: 15.275, citation: *cite}
  palm-beach:
    driver: floodmark
    args: {rlr: 1669, station: Palm Beach, latitude: 26.7, longitude: -80.05, citation: *cite}
  palma:
    driver: floodmark
    args: {rlr: 1087, station: Palma, latitude: 39.55, longitude: 2.62, citation: *cite}
  palma-de-mallorca:
    driver: floodmark
    args: {rlr: 1892, station: Palma de Mallorca, latitude: 39.552, longitude: 2.639, citation: *cite}
  palma-de-mallorca-2:
    driver: floodmark
    args: {rlr: 2061, station: Palma de Mallorca 2, latitude: 39.56, longitude: 2.637, citation: *cite}
  palmeira:
    driver: floodmark
    args: {rlr: 1914, station: Palmeira, latitude: 16.75, longitude: -22.983, citation: *cite}
  panama-city-st-andrews-bay-fl:
    driver: floodmark
    args: {rlr: 1641, station: "Panama City, St.Andrews Bay, Fl", latitude: 30.152, longitude: -85.667, citation: *cite}
  panwa-cape:
    driver: floodmark
    args: {rlr: 2230, station: Panwa Cape, latitude: 7.801, longitude: 98.406, citation: *cite}
  papeete-b-fare-ute-point-soc-is:
    driver: floodmark
    args: {rlr: 1397, station: "Papeete-B, Fare Ute Point, Soc.Is.", latitude: -17.533, longitude: -149.573, citation: *cite}
  paradip:
    driver: floodmark
    args: {rlr: 1161, station: Paradip, latitude: 20.267, longitude: 86.7, citation: *cite}
  pasaia-harbour-san-sebastian:
    driver: floodmark
    args: {rlr: 2338, station: "Pasaia Harbour, San Sebastian", latitude: 43.322, longitude: -1.932, citation: *cite}
  pasajes:
    driver: floodmark
    args: {rlr: 561, station: Pasajes, latitude: 43.327, longitude: -1.922, citation: *cite}
  patrai:
    driver: floodmark
    args: {rlr: 1250, station: Patrai, latitude: 38.417, longitude: 21.729, warning: *flagged, citation: *cite}
  patricia-bay:
    driver: floodmark
    args: {rlr: 1152, station: Patricia Bay, latitude: 48.65, longitude: -123.45, citation: *cite}
  pelabuhan-kelang:
    driver: floodmark
    args: {rlr: 1591, station: Pelabuhan Kelang, latitude: 3.05, longitude: 101.358, citation: *cite}
  penrhyn:
    driver: floodmark
    args: {rlr: 1450, station: Penrhyn, latitude: -9.017, longitude: -158.067, citation: *cite}
  pensacola:
    driver: floodmark
    args: {rlr: 246, station: Pensacola, latitude: 30.403, longitude: -87.21, citation: *cite}
  peschanyi-peschanyi-mys:
    driver: floodmark
    args: {rlr: 1006, station: Peschanyi (Peschanyi Mys), latitude: 79.433, longitude: 102.483, citation: *cite}
  petropavlovsk-kamchatsky:
    driver: floodmark
    args: {rlr: 824, station: Petropavlovsk-Kamchatsky, latitude: 52.983, longitude: 158.65, citation: *cite}
  pevek:
    driver: floodmark
    args: {rlr: 606, station: Pevek, latitude: 69.7, longitude: 170.25, citation: *cite}
  philadelphia-pier-9n:
    driver: floodmark
    args: {rlr: 135, station: Philadelphia (Pier 9N), latitude: 39.933, longitude: -75.142, citation: *cite}
  pictou:
    driver: floodmark
    args: {rlr: 1121, station: Pictou, latitude: 45.683, longitude: -62.7, citation: *cite}
  pietarsaari-jakobstad:
    driver: floodmark
    args: {rlr: 194, station: Pietarsaari / Jakobstad, latitude: 63.709, longitude: 22.69, citation: *cite}
  piney-point-maryland:
    driver: floodmark
    args: {rlr: 971, station: "Piney Point, Maryland", latitude: 38.133, longitude: -76.533, citation: *cite}
  pionersky:
    driver: floodmark
    args: {rlr: 289, station: Pionersky, latitude: 54.95, longitude: 20.217, citation: *cite}
  piraievs:
    driver: floodmark
    args: {rlr: 374, station: Piraievs, latitude: 37.937, longitude: 23.627, warning: *flagged, citation: *cite}
  piramide:
    driver: floodmark
    args: {rlr: 867, station: Piramide, latitude: -42.583, longitude: -64.283, citation: *cite}
  ploce:
    driver: floodmark
    args: {rlr: 1945, station: Ploce, latitude: 43.05, longitude: 17.417, citation: *cite}
  plum-island:
    driver: floodmark
    args: {rlr: 875, station: Plum Island, latitude: 41.167, longitude: -72.2, citation: *cite}
  pohang:
    driver: floodmark
    args: {rlr: 1324, station: Pohang, latitude: 36.047, longitude: 129.384, citation: *cite}
  pohnpei-b:
    driver: floodmark
    args: {rlr: 1370, station: Pohnpei-B, latitude: 6.983, longitude: 158.233, citation: *cite}
  pohnpei-c:
    driver: floodmark
    args: {rlr: 1925, station: Pohnpei C, latitude: 6.981, longitude: 158.2, citation: *cite}
  point-atkinson:
    driver: floodmark
    args: {rlr: 193, station: Point Atkinson, latitude: 49.333, longitude: -123.25, citation: *cite}
  point-la-rue:
    driver: floodmark
    args: {rlr: 1846, station: Point La Rue, latitude: -4.667, longitude: 55.533, citation: *cite}
  point-reyes:
    driver: floodmark
    args: {rlr: 1394, station: Point Reyes, latitude: 37.995, longitude: -122.977, citation: *cite}
  point-sapin:
    driver: floodmark
    args: {rlr: 1138, station: Point Sapin, latitude: 46.967, longitude: -64.833, citation: *cite}
  point-tupper:
    driver: floodmark
    args: {rlr: 1332, station: Point Tupper, latitude: 45.6, longitude: -61.367, citation: *cite}
  pointe-a-pitre:
    driver: floodmark
    args: {rlr: 1784, station: Pointe-A-Pitre, latitude: 16.224, longitude: -61.531, citation: *cite}
  pointe-au-pere:
    driver: floodmark
    args: {rlr: 138, station: Pointe-Au-Pere, latitude: 48.517, longitude: -68.467, citation: *cite}
  pointe-des-galets:
    driver: floodmark
    args: {rlr: 1501, station: Pointe Des Galets, latitude: -20.935, longitude: 55.285, citation: *cite}
  pointe-du-chene:
    driver: floodmark
    args: {rlr: 1309, station: Pointe-Du-Chene, latitude: 46.25, longitude: -64.533, citation: *cite}
  pointe-noire:
    driver: floodmark
    args: {rlr: 938, station: Pointe Noire, latitude: -4.783, longitude: 11.833, citation: *cite}
  pointe-st-gildas:
    driver: floodmark
    args: {rlr: 1078, station: Pointe St. Gildas, latitude: 47.133, longitude: -2.25, citation: *cite}
  polyarniy:
    driver: floodmark
    args: {rlr: 2027, station: Polyarniy, latitude: 69.2, longitude: 33.483, citation: *cite}
  ponta-delgada:
    driver: floodmark
    args: {rlr: 258, station: Ponta Delgada, latitude: 37.736, longitude: -25.671, citation: *cite}
  popova-belyi-ostrov:
    driver: floodmark
    args: {rlr: 653, station: Popova (Belyi Ostrov), latitude: 73.333, longitude: 70.05, citation: *cite}
  port-adelaide-outer-harbor:
    driver: floodmark
    args: {rlr: 448, station: Port Adelaide (Outer Harbor), latitude: -34.78, longitude: 138.481, citation: *cite}
  port-alberni:
    driver: floodmark
    args: {rlr: 527, station: Port Alberni, latitude: 49.233, longitude: -124.817, citation: *cite}
  port-alexander:
    driver: floodmark
    args: {rlr: 2299, station: Port Alexander, latitude: 56.247, longitude: -134.647, citation: *cite}
  port-alfred:
    driver: floodmark
    args: {rlr: 1392, station: Port-Alfred, latitude: 48.333, longitude: -70.867, citation: *cite}
  port-allen-hanapepe-bay-kauai-island:
    driver: floodmark
    args: {rlr: 2129, station: "Port Allen, Hanapepe Bay, Kauai Island", latitude: 21.903, longitude: -159.592, citation: *cite}
  port-alma:
    driver: floodmark
    args: {rlr: 2072, station: Port Alma, latitude: -23.583, longitude: 150.867, citation: *cite}
  port-angeles-washington:
    driver: floodmark
    args: {rlr: 2127, station: "Port Angeles, Washington", latitude: 48.125, longitude: -123.44, citation: *cite}
  port-aransas-h-caldwell-pier:
    driver: floodmark
    args: {rlr: 922, station: "Port Aransas, H. Caldwell Pier", latitude: 27.827, longitude: -97.05, citation: *cite}
  port-au-prince:
    driver: floodmark
    args: {rlr: 583, station: Port Au Prince, latitude: 18.567, longitude: -72.35, citation: *cite}
  port-augusta:
    driver: floodmark
    args: {rlr: 574, station: Port Augusta, latitude: -32.55, longitude: 137.783, citation: *cite}
  port-aux-basques:
    driver: floodmark
    args: {rlr: 392, station: Port Aux Basques, latitude: 47.567, longitude: -59.133, citation: *cite}
  port-blair:
    driver: floodmark
    args: {rlr: 206, station: Port Blair, latitude: 11.683, longitude: 92.767, citation: *cite}
  port-bloc:
    driver: floodmark
    args: {rlr: 1915, station: Port Bloc, latitude: 45.569, longitude: -1.062, citation: *cite}
  port-chalmers:
    driver: floodmark
    args: {rlr: 1643, station: Port Chalmers, latitude: -45.815, longitude: 170.624, citation: *cite}
  port-chicago-california:
    driver: floodmark
    args: {rlr: 2330, station: "Port Chicago, California", latitude: 38.055, longitude: -122.04, citation: *cite}
  port-douglas-2:
    driver: floodmark
    args: {rlr: 1471, station: Port Douglas 2, latitude: -16.483, longitude: 145.467, citation: *cite}
  port-elizabeth:
    driver: floodmark
    args: {rlr: 820, station: Port Elizabeth, latitude: -33.951, longitude: 25.63, citation: *cite}
  port-erin:
    driver: floodmark
    args: {rlr: 1793, station: Port Erin, latitude: 54.085, longitude: -4.768, citation: *cite}
  port-ferreol:
    driver: floodmark
    args: {rlr: 2233, station: Port Ferreol, latitude: 43.359, longitude: 6.718, citation: *cite}
  port-giles:
    driver: floodmark
    args: {rlr: 1550, station: Port Giles, latitude: -35.022, longitude: 137.768, citation: *cite}
  port-hardy:
    driver: floodmark
    args: {rlr: 1071, station: Port Hardy, latitude: 50.717, longitude: -127.483, citation: *cite}
  port-hedland:
    driver: floodmark
    args: {rlr: 189, station: Port Hedland, latitude: -20.318, longitude: 118.574, citation: *cite}
  port-irene:
    driver: floodmark
    args: {rlr: 1705, station: Port Irene, latitude: 18.383, longitude: 122.1, citation: *cite}
  port-isaac:
    driver: floodmark
    args: {rlr: 2284, station: Port Isaac, latitude: 50.594, longitude: -4.834, citation: *cite}
  port-isabel:
    driver: floodmark
    args: {rlr: 497, station: Port Isabel, latitude: 26.06, longitude: -97.215, citation: *cite}
  port-jefferson:
    driver: floodmark
    args: {rlr: 848, station: Port Jefferson, latitude: 40.95, longitude: -73.077, citation: *cite}
  port-kembla:
    driver: floodmark
    args: {rlr: 831, station: Port Kembla, latitude: -34.474, longitude: 150.912, citation: *cite}
  port-la-nouvelle:
    driver: floodmark
    args: {rlr: 2336, station: Port La Nouvelle, latitude: 43.015, longitude: 3.064, citation: *cite}
  port-lincoln:
    driver: floodmark
    args: {rlr: 230, station: Port Lincoln, latitude: -34.716, longitude: 135.87, citation: *cite}
  port-louis:
    driver: floodmark
    args: {rlr: 477, station: Port Louis, latitude: -20.15, longitude: 57.5, citation: *cite}
  port-louis-ii:
    driver: floodmark
    args: {rlr: 1673, station: Port Louis II, latitude: -20.15, longitude: 57.5, citation: *cite}
  port-lyttelton:
    driver: floodmark
    args: {rlr: 247, station: Port Lyttelton, latitude: -43.606, longitude: 172.722, citation: *cite}
  port-macdonnell-i:
    driver: floodmark
    args: {rlr: 871, station: Port Macdonnell I, latitude: -38.0, longitude: 140.667, citation: *cite}
  port-macquarie:
    driver: floodmark
    args: {rlr: 2313, station: Port Macquarie, latitude: -31.427, longitude: 152.911, citation: *cite}
  port-mansfield:
    driver: floodmark
    args: {rlr: 1038, station: Port Mansfield, latitude: 26.553, longitude: -97.422, citation: *cite}
  port-moresby:
    driver: floodmark
    args: {rlr: 439, station: Port Moresby, latitude: -9.483, longitude: 147.133, citation: *cite}
  port-moresby-ii:
    driver: floodmark
    args: {rlr: 1610, station: Port Moresby II, latitude: -9.483, longitude: 147.133, citation: *cite}
  port-nolloth:
    driver: floodmark
    args: {rlr: 836, station: Port Nolloth, latitude: -29.257, longitude: 16.868, warning: *flagged, citation: *cite}
  port-of-spain:
    driver: floodmark
    args: {rlr: 415, station: Port of Spain, latitude: 10.65, longitude: -61.517, citation: *cite}
  port-orford:
    driver: floodmark
    args: {rlr: 1640, station: Port Orford, latitude: 42.738, longitude: -124.498, citation: *cite}
  port-pirie:
    driver: floodmark
    args: {rlr: 216, station: Port Pirie, latitude: -33.178, longitude: 138.012, citation: *cite}
  port-renfrew:
    driver: floodmark
    args: {rlr: 842, station: Port Renfrew, latitude: 48.55, longitude: -124.417, citation: *cite}
  port-royal:
    driver: floodmark
    args: {rlr: 744, station: Port Royal, latitude: 17.933, longitude: -76.85, citation: *cite}
  port-said:
    driver: floodmark
    args: {rlr: 253, station: Port Said, latitude: 31.25, longitude: 32.3, warning: *flagged, citation: *cite}
  port-saint-francois:
    driver: floodmark
    args: {rlr: 137, station: Port-Saint-Francois, latitude: 46.267, longitude: -72.617, citation: *cite}
  port-san-luis:
    driver: floodmark
    args: {rlr: 508, station: Port San Luis, latitude: 35.177, longitude: -120.76, citation: *cite}
  port-stanvac:
    driver: floodmark
    args: {rlr: 1506, station: Port Stanvac, latitude: -35.109, longitude: 138.467, citation: *cite}
  port-stephens-tomaree:
    driver: floodmark
    args: {rlr: 2316, station: Port Stephens (Tomaree), latitude: -32.715, longitude: 152.182, citation: *cite}
  port-sudan:
    driver: floodmark
    args: {rlr: 1690, station: Port Sudan, latitude: 19.633, longitude: 37.117, citation: *cite}
  port-taranaki:
    driver: floodmark
    args: {rlr: 996, station: Port Taranaki, latitude: -39.056, longitude: 174.034, citation: *cite}
  port-townsend:
    driver: floodmark
    args: {rlr: 1325, station: Port Townsend, latitude: 48.112, longitude: -122.757, citation: *cite}
  port-tudy:
    driver: floodmark
    args: {rlr: 1247, station: Port Tudy, latitude: 47.644, longitude: -3.446, citation: *cite}
  port-vendres:
    driver: floodmark
    args: {rlr: 1469, station: Port Vendres, latitude: 42.52, longitude: 3.107, citation: *cite}
  port-vila-b:
    driver: floodmark
    args: {rlr: 1841, station: Port Vila B, latitude: -17.755, longitude: 168.308, citation: *cite}
  port-wallaroo:
    driver: floodmark
    args: {rlr: 383, station: Port Wallaroo, latitude: -33.933, longitude: 137.633, citation: *cite}
  portbury:
    driver: floodmark
    args: {rlr: 2011, station: Portbury, latitude: 51.5, longitude: -2.728, citation: *cite}
  portland:
    driver: floodmark
    args: {rlr: 1547, station: Portland, latitude: -38.343, longitude: 141.613, citation: *cite}
  portland-maine:
    driver: floodmark
    args: {rlr: 183, station: Portland (Maine), latitude: 43.657, longitude: -70.247, citation: *cite}
  portneuf:
    driver: floodmark
    args: {rlr: 951, station: Portneuf, latitude: 46.683, longitude: -71.883, citation: *cite}
  porto-corsini:
    driver: floodmark
    args: {rlr: 100, station: Porto Corsini, latitude: 44.5, longitude: 12.283, citation: *cite}
  porto-empedocle-sicily:
    driver: floodmark
    args: {rlr: 2083, station: "Porto Empedocle, Sicily", latitude: 37.286, longitude: 13.527, citation: *cite}
  porto-garibaldi:
    driver: floodmark
    args: {rlr: 2144, station: Porto Garibaldi, latitude: 44.678, longitude: 12.249, citation: *cite}
  porto-grande-st-vincent-2:
    driver: floodmark
    args: {rlr: 1769, station: Porto Grande (St. Vincent) 2, latitude: 16.883, longitude: -25.0, citation: *cite}
  porto-maurizio:
    driver: floodmark
    args: {rlr: 108, station: Porto Maurizio, latitude: 43.867, longitude: 8.017, warning: *flagged, citation: *cite}
  porto-torres:
    driver: floodmark
    args: {rlr: 2084, station: Porto Torres, latitude: 40.842, longitude: 8.404, citation: *cite}
  portpatrick:
    driver: floodmark
    args: {rlr: 1215, station: Portpatrick, latitude: 54.843, longitude: -5.12, citation: *cite}
  portrush:
    driver: floodmark
    args: {rlr: 1867, station: Portrush, latitude: 55.207, longitude: -6.657, citation: *cite}
  portsmouth:
    driver: floodmark
    args: {rlr: 350, station: Portsmouth, latitude: 50.802, longitude: -1.111, warning: *flagged, citation: *cite}
  portsmouth-norfolk-navy-yard:
    driver: floodmark
    args: {rlr: 399, station: Portsmouth (Norfolk Navy Yard), latitude: 36.822, longitude: -76.293, citation: *cite}
  porvoo-emasalo:
    driver: floodmark
    args: {rlr: 2269, station: "Porvoo, Emasalo", latitude: 60.206, longitude: 25.625, citation: *cite}
  posidhonia:
    driver: floodmark
    args: {rlr: 409, station: Posidhonia, latitude: 37.951, longitude: 22.96, citation: *cite}
  poti:
    driver: floodmark
    args: {rlr: 41, station: Poti, latitude: 42.167, longitude: 41.683, citation: *cite}
  pravdy-pravdy-ostrov:
    driver: floodmark
    args: {rlr: 615, station: Pravdy (Pravdy Ostrov), latitude: 76.267, longitude: 94.767, citation: *cite}
  preobrazhenia-preobrazhenia-ostrov:
    driver: floodmark
    args: {rlr: 652, station: Preobrazhenia (Preobrazhenia Ostrov), latitude: 74.667, longitude: 112.933, citation: *cite}
  preveza:
    driver: floodmark
    args: {rlr: 410, station: Preveza, latitude: 38.959, longitude: 20.757, citation: *cite}
  prickley-bay-grenada:
    driver: floodmark
    args: {rlr: 2272, station: "Prickley Bay, Grenada", latitude: 12.005, longitude: -61.765, citation: *cite}
  prigi:
    driver: floodmark
    args: {rlr: 2197, station: Prigi, latitude: -8.28, longitude: 111.73, citation: *cite}
  primorsk:
    driver: floodmark
    args: {rlr: 237, station: Primorsk, latitude: 60.35, longitude: 28.617, citation: *cite}
  prince-rupert:
    driver: floodmark
    args: {rlr: 167, station: Prince Rupert, latitude: 54.317, longitude: -130.333, citation: *cite}
  progreso:
    driver: floodmark
    args: {rlr: 690, station: Progreso, latitude: 21.3, longitude: -89.667, citation: *cite}
  providence-state-pier:
    driver: floodmark
    args: {rlr: 430, station: Providence (State Pier), latitude: 41.807, longitude: -71.4, citation: *cite}
  providenia:
    driver: floodmark
    args: {rlr: 662, station: Providenia, latitude: 64.417, longitude: -173.233, citation: *cite}
  prudhoe-bay-alaska:
    driver: floodmark
    args: {rlr: 1857, station: "Prudhoe Bay, Alaska", latitude: 70.4, longitude: -148.527, citation: *cite}
  puerto-angel:
    driver: floodmark
    args: {rlr: 1015, station: Puerto Angel, latitude: 15.5, longitude: -96.5, citation: *cite}
  puerto-armuelles:
    driver: floodmark
    args: {rlr: 668, station: Puerto Armuelles, latitude: 8.267, longitude: -82.867, citation: *cite}
  puerto-armuelles-b:
    driver: floodmark
    args: {rlr: 1571, station: Puerto Armuelles B, latitude: 8.267, longitude: -82.867, citation: *cite}
  puerto-bolivar:
    driver: floodmark
    args: {rlr: 1277, station: Puerto Bolivar, latitude: -3.267, longitude: -80.0, citation: *cite}
  puerto-castilla:
    driver: floodmark
    args: {rlr: 779, station: Puerto Castilla, latitude: 16.017, longitude: -86.033, citation: *cite}
  puerto-cortes:
    driver: floodmark
    args: {rlr: 557, station: Puerto Cortes, latitude: 15.833, longitude: -87.95, citation: *cite}
  puerto-de-hierro:
    driver: floodmark
    args: {rlr: 782, station: Puerto de Hierro, latitude: 10.617, longitude: -62.083, citation: *cite}
  puerto-deseado:
    driver: floodmark
    args: {rlr: 185, station: Puerto Deseado, latitude: -47.75, longitude: -65.917, citation: *cite}
  puerto-limon:
    driver: floodmark
    args: {rlr: 552, station: Puerto Limon, latitude: 10.0, longitude: -83.033, citation: *cite}
  puerto-madryn:
    driver: floodmark
    args: {rlr: 501, station: Puerto Madryn, latitude: -42.767, longitude: -65.033, citation: *cite}
  puerto-plata:
    driver: floodmark
    args: {rlr: 577, station: Puerto Plata, latitude: 19.817, longitude: -70.7, warning: *flagged, citation: *cite}
  puerto-princesa-palawan:
    driver: floodmark
    args: {rlr: 207, station: "Puerto Princesa, Palawan", latitude: 9.75, longitude: 118.733, citation: *cite}
  puerto-soberania:
    driver: floodmark
    args: {rlr: 1603, station: Puerto Soberania, latitude: -62.483, longitude: -59.633, citation: *cite}
  puerto-williams:
    driver: floodmark
    args: {rlr: 1122, station: Puerto Williams, latitude: -54.917, longitude: -67.617, warning: *flagged, citation: *cite}
  pulau-langkawi:
    driver: floodmark
    args: {rlr: 1676, station: Pulau Langkawi, latitude: 6.431, longitude: 99.764, citation: *cite}
  pulau-pinang:
    driver: floodmark
    args: {rlr: 1595, station: Pulau Pinang, latitude: 5.422, longitude: 100.347, citation: *cite}
  pulau-tioman:
    driver: floodmark
    args: {rlr: 1678, station: Pulau Tioman, latitude: 2.807, longitude: 104.14, citation: *cite}
  pulupandan-negros-occidental:
    driver: floodmark
    args: {rlr: 2151, station: "Pulupandan, Negros Occidental", latitude: 10.517, longitude: 122.8, citation: *cite}
  punta-arenas:
    driver: floodmark
    args: {rlr: 473, station: Punta Arenas, latitude: -53.167, longitude: -70.9, warning: *flagged, citation: *cite}
  punta-arenas-ii:
    driver: floodmark
    args: {rlr: 2263, station: Punta Arenas II, latitude: -53.124, longitude: -70.86, citation: *cite}
  punta-del-este:
    driver: floodmark
    args: {rlr: 434, station: Punta del Este, latitude: -34.967, longitude: -54.95, citation: *cite}
  puntarenas:
    driver: floodmark
    args: {rlr: 464, station: Puntarenas, latitude: 9.967, longitude: -84.833, citation: *cite}
  pyeongtaek:
    driver: floodmark
    args: {rlr: 1908, station: Pyeongtaek, latitude: 36.967, longitude: 126.823, citation: *cite}
  qikiqtarjuaq:
    driver: floodmark
    args: {rlr: 1935, station: Qikiqtarjuaq, latitude: 67.867, longitude: -64.117, citation: *cite}
  qinhuangdao:
    driver: floodmark
    args: {rlr: 614, station: Qinhuangdao, latitude: 39.9, longitude: 119.6, citation: *cite}
  quarry-bay:
    driver: floodmark
    args: {rlr: 1674, station: Quarry Bay, latitude: 22.291, longitude: 114.213, citation: *cite}
  quebec-lauzon:
    driver: floodmark
    args: {rlr: 173, station: Quebec (Lauzon), latitude: 46.833, longitude: -71.167, citation: *cite}
  queen-charlotte-city:
    driver: floodmark
    args: {rlr: 829, station: Queen Charlotte City, latitude: 53.25, longitude: -132.067, citation: *cite}
  quepos:
    driver: floodmark
    args: {rlr: 844, station: Quepos, latitude: 9.4, longitude: -84.167, citation: *cite}
  quepos-b:
    driver: floodmark
    args: {rlr: 2189, station: Quepos B, latitude: 9.425, longitude: -84.172, citation: *cite}
  quequen:
    driver: floodmark
    args: {rlr: 223, station: Quequen, latitude: -38.583, longitude: -58.7, citation: *cite}
  qui-nhon-ii:
    driver: floodmark
    args: {rlr: 2267, station: Qui Nhon II, latitude: 13.775, longitude: 109.255, citation: *cite}
  quinhon:
    driver: floodmark
    args: {rlr: 1449, station: Quinhon, latitude: 13.767, longitude: 109.25, citation: *cite}
  raahe-brahestad:
    driver: floodmark
    args: {rlr: 240, station: Raahe / Brahestad, latitude: 64.666, longitude: 24.407, citation: *cite}
  rabaul:
    driver: floodmark
    args: {rlr: 1164, station: Rabaul, latitude: -4.2, longitude: 152.183, warning: *flagged, citation: *cite}
  raffles-light-house:
    driver: floodmark
    args: {rlr: 1351, station: Raffles Light House, latitude: 1.167, longitude: 103.75, warning: *flagged, citation: *cite}
  rafina:
    driver: floodmark
    args: {rlr: 1695, station: Rafina, latitude: 38.033, longitude: 24.0, citation: *cite}
  rangiroa:
    driver: floodmark
    args: {rlr: 2216, station: Rangiroa, latitude: -14.946, longitude: -147.706, citation: *cite}
  rangoon:
    driver: floodmark
    args: {rlr: 210, station: Rangoon, latitude: 16.767, longitude: 96.167, citation: *cite}
  rarotonga-b:
    driver: floodmark
    args: {rlr: 1843, station: Rarotonga B, latitude: -21.205, longitude: -159.785, citation: *cite}
  ratan:
    driver: floodmark
    args: {rlr: 88, station: Ratan, latitude: 63.986, longitude: 20.895, citation: *cite}
  ratmanova:
    driver: floodmark
    args: {rlr: 617, station: Ratmanova, latitude: 65.85, longitude: -169.133, warning: *flagged, citation: *cite}
  rau-chua:
    driver: floodmark
    args: {rlr: 605, station: Rau-Chua, latitude: 69.5, longitude: 166.583, citation: *cite}
  rauma-raumo:
    driver: floodmark
    args: {rlr: 376, station: Rauma / Raumo, latitude: 61.134, longitude: 21.426, citation: *cite}
  real-quezon:
    driver: floodmark
    args: {rlr: 2035, station: Real Quezon, latitude: 14.667, longitude: 121.6, citation: *cite}
  recife:
    driver: floodmark
    args: {rlr: 556, station: Recife, latitude: -8.05, longitude: -34.867, citation: *cite}
  redwood-city-california:
    driver: floodmark
    args: {rlr: 2329, station: "Redwood City, California", latitude: 37.507, longitude: -122.212, citation: *cite}
  reedy-point:
    driver: floodmark
    args: {rlr: 786, station: Reedy Point, latitude: 39.558, longitude: -75.573, citation: *cite}
  reggio-calabria:
    driver: floodmark
    args: {rlr: 670, station: Reggio Calabria, latitude: 38.1, longitude: 15.65, warning: *flagged, citation: *cite}
  reggio-calabria-ii:
    driver: floodmark
    args: {rlr: 2142, station: Reggio Calabria II, latitude: 38.122, longitude: 15.649, citation: *cite}
  reposaari:
    driver: floodmark
    args: {rlr: 85, station: Reposaari, latitude: 61.617, longitude: 21.45, citation: *cite}
  resolute:
    driver: floodmark
    args: {rlr: 863, station: Resolute, latitude: 74.683, longitude: -94.883, citation: *cite}
  reykjavik:
    driver: floodmark
    args: {rlr: 638, station: Reykjavik, latitude: 64.151, longitude: -21.94, citation: *cite}
  rhodos:
    driver: floodmark
    args: {rlr: 1243, station: Rhodos, latitude: 36.442, longitude: 28.236, citation: *cite}
  rhodos-ii:
    driver: floodmark
    args: {rlr: 2167, station: Rhodos II, latitude: 36.442, longitude: 28.236, citation: *cite}
  richards-bay:
    driver: floodmark
    args: {rlr: 1443, station: Richards Bay, latitude: -28.812, longitude: 32.079, citation: *cite}
  richmond:
    driver: floodmark
    args: {rlr: 462, station: Richmond, latitude: 37.567, longitude: -77.45, citation: *cite}
  rikitea:
    driver: floodmark
    args: {rlr: 1253, station: Rikitea, latitude: -23.122, longitude: -134.967, citation: *cite}
  rimouski:
    driver: floodmark
    args: {rlr: 1597, station: Rimouski, latitude: 48.483, longitude: -68.517, citation: *cite}
  rincon-island:
    driver: floodmark
    args: {rlr: 1013, station: Rincon Island, latitude: 34.348, longitude: -119.442, citation: *cite}
  ringhals:
    driver: floodmark
    args: {rlr: 2111, station: Ringhals, latitude: 57.25, longitude: 12.113, citation: *cite}
  rio-de-janeiro:
    driver: floodmark
    args: {rlr: 579, station: Rio de Janeiro, latitude: -22.933, longitude: -43.133, citation: *cite}
  rio-santiago:
    driver: floodmark
    args: {rlr: 897, station: Rio Santiago, latitude: -34.85, longitude: -57.9, citation: *cite}
  riohacha:
    driver: floodmark
    args: {rlr: 714, station: Riohacha, latitude: 11.55, longitude: -72.917, citation: *cite}
  riviere-au-renard:
    driver: floodmark
    args: {rlr: 1213, station: Riviere-Au-Renard, latitude: 49.0, longitude: -64.383, citation: *cite}
  riviere-du-loup:
    driver: floodmark
    args: {rlr: 1284, station: Riviere-Du-Loup, latitude: 47.85, longitude: -69.567, citation: *cite}
  rockland:
    driver: floodmark
    args: {rlr: 1279, station: Rockland, latitude: 44.105, longitude: -69.102, citation: *cite}
  rockport:
    driver: floodmark
    args: {rlr: 538, station: Rockport, latitude: 28.022, longitude: -97.047, citation: *cite}
  rodbyhavn:
    driver: floodmark
    args: {rlr: 762, station: Rodbyhavn, latitude: 54.656, longitude: 11.349, citation: *cite}
  rodrigues-is:
    driver: floodmark
    args: {rlr: 1672, station: Rodrigues Is, latitude: -19.667, longitude: 63.417, citation: *cite}
  ronnskar:
    driver: floodmark
    args: {rlr: 30, station: Ronnskar, latitude: 63.067, longitude: 20.8, citation: *cite}
  roompot-buiten:
    driver: floodmark
    args: {rlr: 1551, station: Roompot Buiten, latitude: 51.62, longitude: 3.682, citation: *cite}
  rorvik:
    driver: floodmark
    args: {rlr: 1241, station: Rorvik, latitude: 64.859, longitude: 11.23, citation: *cite}
  rosales:
    driver: floodmark
    args: {rlr: 870, station: Rosales, latitude: -38.933, longitude: -62.067, citation: *cite}
  roscoff:
    driver: floodmark
    args: {rlr: 1347, station: Roscoff, latitude: 48.718, longitude: -3.966, citation: *cite}
  rosslyn-bay:
    driver: floodmark
    args: {rlr: 1760, station: Rosslyn Bay, latitude: -23.161, longitude: 150.79, citation: *cite}
  rosyth:
    driver: floodmark
    args: {rlr: 1074, station: Rosyth, latitude: 56.017, longitude: -3.45, citation: *cite}
  rothera:
    driver: floodmark
    args: {rlr: 1931, station: Rothera, latitude: -67.571, longitude: -68.13, citation: *cite}
  rovinj:
    driver: floodmark
    args: {rlr: 761, station: Rovinj, latitude: 45.083, longitude: 13.628, citation: *cite}
  russaro:
    driver: floodmark
    args: {rlr: 28, station: Russaro, latitude: 59.767, longitude: 22.95, citation: *cite}
  russkaia-gavan-ii:
    driver: floodmark
    args: {rlr: 710, station: Russkaia Gavan II, latitude: 76.183, longitude: 62.583, citation: *cite}
  russkaya-gavan:
    driver: floodmark
    args: {rlr: 711, station: Russkaya Gavan, latitude: 76.2, longitude: 62.583, citation: *cite}
  russkii-russkii-ostrov:
    driver: floodmark
    args: {rlr: 655, station: Russkii (Russkii Ostrov), latitude: 77.167, longitude: 96.433, citation: *cite}
  rustico:
    driver: floodmark
    args: {rlr: 1330, station: Rustico, latitude: 46.467, longitude: -63.283, citation: *cite}
  sabang:
    driver: floodmark
    args: {rlr: 2195, station: Sabang, latitude: 5.888, longitude: 95.317, citation: *cite}
  sabine-pass:
    driver: floodmark
    args: {rlr: 920, station: Sabine Pass, latitude: 29.705, longitude: -93.853, warning: *flagged, citation: *cite}
  sabine-pass-north:
    driver: floodmark
    args: {rlr: 1835, station: Sabine Pass North, latitude: 29.728, longitude: -93.87, citation: *cite}
  sagunto:
    driver: floodmark
    args: {rlr: 2059, station: Sagunto, latitude: 39.634, longitude: -0.206, citation: *cite}
  sagyllah-ary:
    driver: floodmark
    args: {rlr: 1019, station: Sagyllah-Ary, latitude: 73.15, longitude: 128.883, citation: *cite}
  saigo:
    driver: floodmark
    args: {rlr: 1095, station: Saigo, latitude: 36.201, longitude: 133.331, citation: *cite}
  saint-john-n-b:
    driver: floodmark
    args: {rlr: 195, station: "Saint John, N.B.", latitude: 45.267, longitude: -66.067, citation: *cite}
  saint-pierre-et-miquelon:
    driver: floodmark
    args: {rlr: 2246, station: Saint Pierre Et Miquelon, latitude: 46.779, longitude: -56.168, citation: *cite}
  saipan:
    driver: floodmark
    args: {rlr: 1474, station: Saipan, latitude: 15.233, longitude: 145.75, warning: *flagged, citation: *cite}
  sakai:
    driver: floodmark
    args: {rlr: 811, station: Sakai, latitude: 35.548, longitude: 133.243, citation: *cite}
  salalah:
    driver: floodmark
    args: {rlr: 1754, station: Salalah, latitude: 16.933, longitude: 54.0, citation: *cite}
  salamander:
    driver: floodmark
    args: {rlr: 1427, station: Salamander, latitude: -33.067, longitude: 18.0, citation: *cite}
  salerno:
    driver: floodmark
    args: {rlr: 2086, station: Salerno, latitude: 40.677, longitude: 14.751, citation: *cite}
  salgrund:
    driver: floodmark
    args: {rlr: 228, station: Salgrund, latitude: 62.333, longitude: 21.2, citation: *cite}
  salina-cruz:
    driver: floodmark
    args: {rlr: 689, station: Salina Cruz, latitude: 16.167, longitude: -95.2, citation: *cite}
  salinopolis:
    driver: floodmark
    args: {rlr: 589, station: Salinopolis, latitude: -0.65, longitude: -47.383, citation: *cite}
  salvador:
    driver: floodmark
    args: {rlr: 578, station: Salvador, latitude: -12.967, longitude: -38.517, citation: *cite}
  samos-island-vathi:
    driver: floodmark
    args: {rlr: 1941, station: Samos Island - Vathi, latitude: 37.755, longitude: 26.976, citation: *cite}
  san-clemente-island:
    driver: floodmark
    args: {rlr: 883, station: San Clemente Island, latitude: 33.0, longitude: -118.55, citation: *cite}
  san-cristobal:
    driver: floodmark
    args: {rlr: 927, station: San Cristobal, latitude: -0.9, longitude: -89.617, citation: *cite}
  san-diego-quarantine-station:
    driver: floodmark
    args: {rlr: 158, station: San Diego (Quarantine Station), latitude: 32.713, longitude: -117.173, citation: *cite}
  san-felix:
    driver: floodmark
    args: {rlr: 1751, station: San Felix, latitude: -26.292, longitude: -80.109, citation: *cite}
  san-fernando-la-union:
    driver: floodmark
    args: {rlr: 548, station: "San Fernando, La Union", latitude: 16.617, longitude: 120.3, citation: *cite}
  san-francisco:
    driver: floodmark
    args: {rlr: 10, station: San Francisco, latitude: 37.807, longitude: -122.465, citation: *cite}
  san-jose-1711:
    driver: floodmark
    args: {rlr: 1711, station: San Jose, latitude: 12.333, longitude: 121.083, citation: *cite}
  san-jose-973:
    driver: floodmark
    args: {rlr: 973, station: San Jose, latitude: 13.917, longitude: -90.833, citation: *cite}
  san-jose-ii:
    driver: floodmark
    args: {rlr: 777, station: San Jose II, latitude: 13.917, longitude: -90.817, citation: *cite}
  san-juan-1001:
    driver: floodmark
    args: {rlr: 1001, station: San Juan, latitude: 18.458, longitude: -66.115, citation: *cite}
  san-juan-923:
    driver: floodmark
    args: {rlr: 923, station: San Juan, latitude: -15.367, longitude: -75.2, citation: *cite}
  san-mateo:
    driver: floodmark
    args: {rlr: 1663, station: San Mateo, latitude: 37.583, longitude: -122.25, citation: *cite}
  sand-point-popof-is-ak:
    driver: floodmark
    args: {rlr: 1634, station: "Sand Point, Popof Is., Ak", latitude: 55.337, longitude: -160.502, citation: *cite}
  sandakan:
    driver: floodmark
    args: {rlr: 1834, station: Sandakan, latitude: 5.81, longitude: 118.067, citation: *cite}
  sandnessjoen:
    driver: floodmark
    args: {rlr: 1137, station: Sandnessjoen, latitude: 66.017, longitude: 12.633, citation: *cite}
  sandown-pier:
    driver: floodmark
    args: {rlr: 2278, station: Sandown Pier, latitude: 50.651, longitude: -1.153, citation: *cite}
  sandwich-marina-cape-cod-canal-entrance:
    driver: floodmark
    args: {rlr: 775, station: "Sandwich Marina, Cape Cod Canal Entrance", latitude: 41.767, longitude: -70.5, citation: *cite}
  sandy-hook:
    driver: floodmark
    args: {rlr: 366, station: Sandy Hook, latitude: 40.467, longitude: -74.008, citation: *cite}
  sannikova-sannikova-proliv:
    driver: floodmark
    args: {rlr: 602, station: Sannikova (Sannikova Proliv), latitude: 74.667, longitude: 138.9, citation: *cite}
  santa-barbara-california:
    driver: floodmark
    args: {rlr: 2126, station: "Santa Barbara, California", latitude: 34.408, longitude: -119.685, citation: *cite}
  santa-cruz-das-flores:
    driver: floodmark
    args: {rlr: 843, station: Santa Cruz Das Flores, latitude: 39.45, longitude: -31.117, warning: *flagged, citation: *cite}
  santa-cruz-de-la-palma:
    driver: floodmark
    args: {rlr: 585, station: Santa Cruz de La Palma, latitude: 28.68, longitude: -17.766, citation: *cite}
  santa-cruz-de-la-palma-b:
    driver: floodmark
    args: {rlr: 568, station: Santa Cruz de La Palma B, latitude: 28.672, longitude: -17.769, citation: *cite}
  santa-cruz-de-tenerife-i:
    driver: floodmark
    args: {rlr: 303, station: Santa Cruz de Tenerife I, latitude: 28.477, longitude: -16.241, warning: *flagged, citation: *cite}
  santa-monica-municipal-pier:
    driver: floodmark
    args: {rlr: 377, station: Santa Monica (Municipal Pier), latitude: 34.008, longitude: -118.5, citation: *cite}
  santana:
    driver: floodmark
    args: {rlr: 1975, station: Santana, latitude: -0.05, longitude: -51.167, citation: *cite}
  santander-i:
    driver: floodmark
    args: {rlr: 485, station: Santander I, latitude: 43.461, longitude: -3.791, citation: *cite}
  santander-ii:
    driver: floodmark
    args: {rlr: 1051, station: Santander II, latitude: 43.466, longitude: -3.766, citation: *cite}
  santander-iii:
    driver: floodmark
    args: {rlr: 1807, station: Santander III, latitude: 43.461, longitude: -3.791, citation: *cite}
  santiago-de-cuba:
    driver: floodmark
    args: {rlr: 2287, station: Santiago de Cuba, latitude: 20.02, longitude: -75.837, citation: *cite}
  santo-tomas-de-castilla:
    driver: floodmark
    args: {rlr: 1080, station: Santo Tomas de Castilla, latitude: 15.7, longitude: -88.617, citation: *cite}
  sappi:
    driver: floodmark
    args: {rlr: 226, station: Sappi, latitude: 61.483, longitude: 21.333, citation: *cite}
  sasebo-i:
    driver: floodmark
    args: {rlr: 672, station: Sasebo I, latitude: 33.167, longitude: 129.717, citation: *cite}
  sasebo-ii:
    driver: floodmark
    args: {rlr: 1147, station: Sasebo II, latitude: 33.158, longitude: 129.724, citation: *cite}
  sassnitz:
    driver: floodmark
    args: {rlr: 397, station: Sassnitz, latitude: 54.511, longitude: 13.643, citation: *cite}
  saugor-sagar:
    driver: floodmark
    args: {rlr: 417, station: Saugor/Sagar, latitude: 21.65, longitude: 88.05, citation: *cite}
  saumlaki:
    driver: floodmark
    args: {rlr: 2274, station: Saumlaki, latitude: -7.982, longitude: 131.29, citation: *cite}
  savage-cove:
    driver: floodmark
    args: {rlr: 1280, station: Savage Cove, latitude: 51.333, longitude: -56.7, citation: *cite}
  scott-base:
    driver: floodmark
    args: {rlr: 2029, station: Scott Base, latitude: -77.85, longitude: 166.769, citation: *cite}
  se-laha:
    driver: floodmark
    args: {rlr: 1200, station: Se-Laha, latitude: 70.15, longitude: 72.567, citation: *cite}
  seattle:
    driver: floodmark
    args: {rlr: 127, station: Seattle, latitude: 47.602, longitude: -122.338, citation: *cite}
  seavey-island:
    driver: floodmark
    args: {rlr: 288, station: Seavey Island, latitude: 43.08, longitude: -70.742, citation: *cite}
  second-valley:
    driver: floodmark
    args: {rlr: 443, station: Second Valley, latitude: -35.517, longitude: 138.167, citation: *cite}
  sejingkat:
    driver: floodmark
    args: {rlr: 1893, station: Sejingkat, latitude: 1.583, longitude: 110.422, citation: *cite}
  seldovia:
    driver: floodmark
    args: {rlr: 1070, station: Seldovia, latitude: 59.44, longitude: -151.72, citation: *cite}
  sembawang:
    driver: floodmark
    args: {rlr: 724, station: Sembawang, latitude: 1.467, longitude: 103.833, citation: *cite}
  seogwipo:
    driver: floodmark
    args: {rlr: 1627, station: Seogwipo, latitude: 33.24, longitude: 126.562, citation: *cite}
  seongsanpo:
    driver: floodmark
    args: {rlr: 1937, station: Seongsanpo, latitude: 33.475, longitude: 126.928, citation: *cite}
  sept-iles:
    driver: floodmark
    args: {rlr: 1322, station: Sept-Iles, latitude: 50.2, longitude: -66.4, citation: *cite}
  sete:
    driver: floodmark
    args: {rlr: 958, station: Sete, latitude: 43.398, longitude: 3.699, citation: *cite}
  setroia:
    driver: floodmark
    args: {rlr: 1425, station: Setroia, latitude: 38.5, longitude: -8.9, citation: *cite}
  settlement-point:
    driver: floodmark
    args: {rlr: 1646, station: Settlement Point, latitude: 26.71, longitude: -78.997, citation: *cite}
  settlement-point-a:
    driver: floodmark
    args: {rlr: 1928, station: Settlement Point A, latitude: 26.683, longitude: -78.983, citation: *cite}
  sevastopol:
    driver: floodmark
    args: {rlr: 42, station: Sevastopol, latitude: 44.617, longitude: 33.533, citation: *cite}
  severn-bridge:
    driver: floodmark
    args: {rlr: 2285, station: Severn Bridge, latitude: 51.57, longitude: -2.7, citation: *cite}
  sevilla-esclusa:
    driver: floodmark
    args: {rlr: 2047, station: Sevilla-Esclusa, latitude: 37.331, longitude: -5.996, citation: *cite}
  seward:
    driver: floodmark
    args: {rlr: 266, station: Seward, latitude: 60.12, longitude: -149.427, citation: *cite}
  sewells-point-hampton-roads:
    driver: floodmark
    args: {rlr: 299, station: "Sewells Point, Hampton Roads", latitude: 36.947, longitude: -76.33, citation: *cite}
  shalaurova-shalaurova-mys:
    driver: floodmark
    args: {rlr: 603, station: Shalaurova (Shalaurova Mys), latitude: 73.183, longitude: 143.233, citation: *cite}
  shanwei:
    driver: floodmark
    args: {rlr: 1406, station: Shanwei, latitude: 22.75, longitude: 115.35, citation: *cite}
  shediac-bay:
    driver: floodmark
    args: {rlr: 1326, station: Shediac Bay, latitude: 46.25, longitude: -64.533, citation: *cite}
  sheerness:
    driver: floodmark
    args: {rlr: 3, station: Sheerness, latitude: 51.446, longitude: 0.743, citation: *cite}
  shek-pik:
    driver: floodmark
    args: {rlr: 1902, station: Shek Pik, latitude: 22.22, longitude: 113.894, citation: *cite}
  shell-beach-louisiana:
    driver: floodmark
    args: {rlr: 2296, station: "Shell Beach, Louisiana", latitude: 29.868, longitude: -89.673, citation: *cite}
  shell-point-walker-creek:
    driver: floodmark
    args: {rlr: 1670, station: "Shell Point, Walker Creek", latitude: 30.06, longitude: -84.29, citation: *cite}
  shijiusuo:
    driver: floodmark
    args: {rlr: 1404, station: Shijiusuo, latitude: 35.383, longitude: 119.55, citation: *cite}
  shimizu-minato:
    driver: floodmark
    args: {rlr: 808, station: Shimizu-Minato, latitude: 35.012, longitude: 138.518, citation: *cite}
  shimonoseki-i:
    driver: floodmark
    args: {rlr: 845, station: Shimonoseki I, latitude: 33.967, longitude: 130.95, citation: *cite}
  shimonoseki-ii:
    driver: floodmark
    args: {rlr: 783, station: Shimonoseki II, latitude: 33.967, longitude: 130.95, citation: *cite}
  shimonoseki-iii:
    driver: floodmark
    args: {rlr: 1830, station: Shimonoseki III, latitude: 33.925, longitude: 130.928, citation: *cite}
  shirahama:
    driver: floodmark
    args: {rlr: 1150, station: Shirahama, latitude: 33.684, longitude: 135.375, citation: *cite}
  shoal-bay:
    driver: floodmark
    args: {rlr: 2320, station: Shoal Bay, latitude: -32.72, longitude: 152.176, citation: *cite}
  shute-harbour-2:
    driver: floodmark
    args: {rlr: 1569, station: Shute Harbour 2, latitude: -20.283, longitude: 148.783, citation: *cite}
  sibaura:
    driver: floodmark
    args: {rlr: 952, station: Sibaura, latitude: 35.633, longitude: 139.75, citation: *cite}
  sibolga-ii:
    driver: floodmark
    args: {rlr: 1752, station: Sibolga II, latitude: 1.75, longitude: 98.767, citation: *cite}
  siboney:
    driver: floodmark
    args: {rlr: 1162, station: Siboney, latitude: 23.1, longitude: -82.467, citation: *cite}
  simons-bay:
    driver: floodmark
    args: {rlr: 826, station: Simons Bay, latitude: -34.188, longitude: 18.44, warning: *flagged, citation: *cite}
  simrishamn:
    driver: floodmark
    args: {rlr: 2107, station: Simrishamn, latitude: 55.557, longitude: 14.358, citation: *cite}
  sines:
    driver: floodmark
    args: {rlr: 1456, station: Sines, latitude: 37.95, longitude: -8.883, citation: *cite}
  siros:
    driver: floodmark
    args: {rlr: 1234, station: Siros, latitude: 37.44, longitude: 24.946, citation: *cite}
  sitka:
    driver: floodmark
    args: {rlr: 426, station: Sitka, latitude: 57.052, longitude: -135.342, citation: *cite}
  skagsudde:
    driver: floodmark
    args: {rlr: 2102, station: Skagsudde, latitude: 63.191, longitude: 19.012, citation: *cite}
  skagway:
    driver: floodmark
    args: {rlr: 495, station: Skagway, latitude: 59.45, longitude: -135.327, citation: *cite}
  skanor:
    driver: floodmark
    args: {rlr: 2108, station: Skanor, latitude: 55.417, longitude: 12.829, citation: *cite}
  skopelos:
    driver: floodmark
    args: {rlr: 1907, station: Skopelos, latitude: 39.124, longitude: 23.729, citation: *cite}
  skuru:
    driver: floodmark
    args: {rlr: 142, station: Skuru, latitude: 60.1, longitude: 23.55, citation: *cite}
  slipshavn:
    driver: floodmark
    args: {rlr: 98, station: Slipshavn, latitude: 55.288, longitude: 10.828, citation: *cite}
  smogen:
    driver: floodmark
    args: {rlr: 179, station: Smogen, latitude: 58.354, longitude: 11.218, citation: *cite}
  soderskar:
    driver: floodmark
    args: {rlr: 29, station: Soderskar, latitude: 60.117, longitude: 25.417, citation: *cite}
  sokcho:
    driver: floodmark
    args: {rlr: 1365, station: Sokcho, latitude: 38.207, longitude: 128.594, citation: *cite}
  solenzara:
    driver: floodmark
    args: {rlr: 2208, station: Solenzara, latitude: 41.857, longitude: 9.404, citation: *cite}
  solnechnaia-solnechnaia-bukhta:
    driver: floodmark
    args: {rlr: 656, station: Solnechnaia (Solnechnaia Bukhta), latitude: 78.2, longitude: 103.267, citation: *cite}
  solomons-island-biol-lab:
    driver: floodmark
    args: {rlr: 412, station: Solomon's Island (Biol. Lab.), latitude: 38.317, longitude: -76.452, citation: *cite}
  soma:
    driver: floodmark
    args: {rlr: 1345, station: Soma, latitude: 37.831, longitude: 140.962, citation: *cite}
  sooke:
    driver: floodmark
    args: {rlr: 921, station: Sooke, latitude: 48.367, longitude: -123.733, citation: *cite}
  sopochnaia-karga:
    driver: floodmark
    args: {rlr: 917, station: Sopochnaia Karga, latitude: 71.867, longitude: 82.7, citation: *cite}
  soudhas:
    driver: floodmark
    args: {rlr: 1232, station: Soudhas, latitude: 35.487, longitude: 24.082, citation: *cite}
  soudhas-ii:
    driver: floodmark
    args: {rlr: 2067, station: Soudhas II, latitude: 35.487, longitude: 24.082, citation: *cite}
  south-beach:
    driver: floodmark
    args: {rlr: 1196, station: South Beach, latitude: 44.625, longitude: -124.042, citation: *cite}
  south-island-plantation-winyah-bay:
    driver: floodmark
    args: {rlr: 1651, station: "South Island Plantation, Winyah Bay", latitude: 33.235, longitude: -79.203, citation: *cite}
  south-pass:
    driver: floodmark
    args: {rlr: 1511, station: South Pass, latitude: 28.99, longitude: -89.14, citation: *cite}
  south-sound:
    driver: floodmark
    args: {rlr: 1426, station: South Sound, latitude: 19.267, longitude: -81.383, citation: *cite}
  southend:
    driver: floodmark
    args: {rlr: 334, station: Southend, latitude: 51.514, longitude: 0.724, citation: *cite}
  southport:
    driver: floodmark
    args: {rlr: 1431, station: Southport, latitude: 33.915, longitude: -78.018, citation: *cite}
  spikarna:
    driver: floodmark
    args: {rlr: 1211, station: Spikarna, latitude: 62.363, longitude: 17.531, citation: *cite}
  split-gradska-luka:
    driver: floodmark
    args: {rlr: 352, station: Split - Gradska Luka, latitude: 43.507, longitude: 16.442, citation: *cite}
  split-rt-marjana:
    driver: floodmark
    args: {rlr: 685, station: Split Rt Marjana, latitude: 43.508, longitude: 16.392, citation: *cite}
  spring-bay:
    driver: floodmark
    args: {rlr: 1216, station: Spring Bay, latitude: -42.546, longitude: 147.933, citation: *cite}
  springmaid-pier:
    driver: floodmark
    args: {rlr: 1444, station: Springmaid Pier, latitude: 33.655, longitude: -78.918, citation: *cite}
  st-francois:
    driver: floodmark
    args: {rlr: 999, station: St-Francois, latitude: 47.0, longitude: -70.817, citation: *cite}
  st-georges-esso-pier-bermuda:
    driver: floodmark
    args: {rlr: 368, station: St. Georges / Esso Pier (Bermuda), latitude: 32.373, longitude: -64.703, citation: *cite}
  st-helier-jersey-2:
    driver: floodmark
    args: {rlr: 1795, station: St Helier (Jersey) 2, latitude: 49.183, longitude: -2.117, citation: *cite}
  st-jean-de-luz-socoa:
    driver: floodmark
    args: {rlr: 469, station: St Jean de Luz (Socoa), latitude: 43.395, longitude: -1.682, citation: *cite}
  st-jean-port-joli:
    driver: floodmark
    args: {rlr: 1223, station: St-Jean-Port-Joli, latitude: 47.217, longitude: -70.283, citation: *cite}
  st-johns-nfld:
    driver: floodmark
    args: {rlr: 393, station: "St. John's, Nfld.", latitude: 47.567, longitude: -52.717, citation: *cite}
  st-joseph-de-la-rive:
    driver: floodmark
    args: {rlr: 1244, station: St-Joseph-De-La-Rive, latitude: 47.45, longitude: -70.367, citation: *cite}
  st-lawrence:
    driver: floodmark
    args: {rlr: 2354, station: St Lawrence, latitude: 46.917, longitude: -55.39, citation: *cite}
  st-malo:
    driver: floodmark
    args: {rlr: 454, station: St. Malo, latitude: 48.641, longitude: -2.028, citation: *cite}
  st-marks:
    driver: floodmark
    args: {rlr: 1136, station: St. Marks, latitude: 30.067, longitude: -84.183, citation: *cite}
  st-marys:
    driver: floodmark
    args: {rlr: 1855, station: St. Marys, latitude: 49.918, longitude: -6.317, citation: *cite}
  st-nazaire:
    driver: floodmark
    args: {rlr: 457, station: St. Nazaire, latitude: 47.27, longitude: -2.2, citation: *cite}
  st-pauls-harbor-kodiak:
    driver: floodmark
    args: {rlr: 1179, station: "St. Paul's Harbor, Kodiak", latitude: 57.745, longitude: -152.482, citation: *cite}
  st-petersburg:
    driver: floodmark
    args: {rlr: 520, station: St. Petersburg, latitude: 27.76, longitude: -82.627, citation: *cite}
  stanley:
    driver: floodmark
    args: {rlr: 1082, station: Stanley, latitude: -51.69, longitude: -57.865, citation: *cite}
  stanley-ii:
    driver: floodmark
    args: {rlr: 1796, station: Stanley II, latitude: -51.692, longitude: -57.821, citation: *cite}
  stavanger:
    driver: floodmark
    args: {rlr: 47, station: Stavanger, latitude: 58.974, longitude: 5.73, citation: *cite}
  ste-anne-des-monts:
    driver: floodmark
    args: {rlr: 1199, station: Ste-Anne-Des-Monts, latitude: 49.133, longitude: -66.483, citation: *cite}
  stenhouse-bay:
    driver: floodmark
    args: {rlr: 492, station: Stenhouse Bay, latitude: -35.25, longitude: 137.767, citation: *cite}
  stenungsund:
    driver: floodmark
    args: {rlr: 2112, station: Stenungsund, latitude: 58.093, longitude: 11.833, citation: *cite}
  sterlegova-sterlegova-mys:
    driver: floodmark
    args: {rlr: 612, station: Sterlegova (Sterlegova Mys), latitude: 75.417, longitude: 88.9, citation: *cite}
  steveston:
    driver: floodmark
    args: {rlr: 1255, station: Steveston, latitude: 49.117, longitude: -123.183, citation: *cite}
  stockholm:
    driver: floodmark
    args: {rlr: 78, station: Stockholm, latitude: 59.324, longitude: 18.082, citation: *cite}
  stompneus-bay:
    driver: floodmark
    args: {rlr: 882, station: Stompneus Bay, latitude: -32.717, longitude: 17.983, citation: *cite}
  stony-point:
    driver: floodmark
    args: {rlr: 1033, station: Stony Point, latitude: -38.372, longitude: 145.225, citation: *cite}
  stornoway:
    driver: floodmark
    args: {rlr: 314, station: Stornoway, latitude: 58.208, longitude: -6.389, citation: *cite}
  stromstad:
    driver: floodmark
    args: {rlr: 140, station: Stromstad, latitude: 58.95, longitude: 11.183, citation: *cite}
  subic-zambales:
    driver: floodmark
    args: {rlr: 2176, station: Subic Zambales, latitude: 14.767, longitude: 120.25, citation: *cite}
  sucuraj:
    driver: floodmark
    args: {rlr: 1706, station: Sucuraj, latitude: 43.133, longitude: 17.2, citation: *cite}
  sultan-shoal:
    driver: floodmark
    args: {rlr: 1248, station: Sultan Shoal, latitude: 1.233, longitude: 103.65, citation: *cite}
  sumoto:
    driver: floodmark
    args: {rlr: 1098, station: Sumoto, latitude: 34.341, longitude: 134.907, citation: *cite}
  sur-sari:
    driver: floodmark
    args: {rlr: 227, station: Sur Sari, latitude: 60.083, longitude: 26.983, citation: *cite}
  surigao:
    driver: floodmark
    args: {rlr: 1708, station: Surigao, latitude: 9.783, longitude: 125.5, citation: *cite}
  suva-a:
    driver: floodmark
    args: {rlr: 1327, station: Suva-A, latitude: -18.136, longitude: 178.423, citation: *cite}
  suva-b:
    driver: floodmark
    args: {rlr: 2356, station: Suva-B, latitude: -18.133, longitude: 178.428, citation: *cite}
  sviatoi-nos-sviatoi-nos-mys:
    driver: floodmark
    args: {rlr: 657, station: Sviatoi Nos (Sviatoi Nos Mys), latitude: 72.833, longitude: 140.733, citation: *cite}
  swanage-pier:
    driver: floodmark
    args: {rlr: 2279, station: Swanage Pier, latitude: 50.609, longitude: -1.949, citation: *cite}
  swansea:
    driver: floodmark
    args: {rlr: 967, station: Swansea, latitude: 51.617, longitude: -3.917, citation: *cite}
  swinoujscie:
    driver: floodmark
    args: {rlr: 2, station: Swinoujscie, latitude: 53.917, longitude: 14.233, citation: *cite}
  sydney-fort-denison:
    driver: floodmark
    args: {rlr: 65, station: "Sydney, Fort Denison", latitude: -33.85, longitude: 151.233, citation: *cite}
  sydney-fort-denison-2:
    driver: floodmark
    args: {rlr: 196, station: "Sydney, Fort Denison 2", latitude: -33.855, longitude: 151.226, citation: *cite}
  sydney-port-jackson:
    driver: floodmark
    args: {rlr: 2358, station: Sydney Port Jackson, latitude: -33.825, longitude: 151.259, citation: *cite}
  table-bay-harbour:
    driver: floodmark
    args: {rlr: 866, station: Table Bay Harbour, latitude: -33.917, longitude: 18.433, citation: *cite}
  tacloban-leyte:
    driver: floodmark
    args: {rlr: 664, station: "Tacloban, Leyte", latitude: 11.25, longitude: 125.0, citation: *cite}
  tadibe-iaha:
    driver: floodmark
    args: {rlr: 767, station: Tadibe-Iaha, latitude: 70.367, longitude: 72.567, citation: *cite}
  tadoussac:
    driver: floodmark
    args: {rlr: 1219, station: Tadoussac, latitude: 48.133, longitude: -69.717, citation: *cite}
  taean:
    driver: floodmark
    args: {rlr: 2258, station: Taean, latitude: 36.913, longitude: 126.239, citation: *cite}
  tago:
    driver: floodmark
    args: {rlr: 1437, station: Tago, latitude: 34.807, longitude: 138.764, citation: *cite}
  tai-miu-wan:
    driver: floodmark
    args: {rlr: 1891, station: Tai Miu Wan, latitude: 22.27, longitude: 114.289, citation: *cite}
  tai-po-kau-tolo-harbour:
    driver: floodmark
    args: {rlr: 1034, station: "Tai Po Kau, Tolo Harbour", latitude: 22.442, longitude: 114.184, citation: *cite}
  tajiri:
    driver: floodmark
    args: {rlr: 1148, station: Tajiri, latitude: 35.594, longitude: 134.316, citation: *cite}
  takamatsu:
    driver: floodmark
    args: {rlr: 847, station: Takamatsu, latitude: 34.35, longitude: 134.05, citation: *cite}
  takamatsu-ii:
    driver: floodmark
    args: {rlr: 1789, station: Takamatsu II, latitude: 34.351, longitude: 134.057, citation: *cite}
  takoradi:
    driver: floodmark
    args: {rlr: 331, station: Takoradi, latitude: 4.885, longitude: -1.745, citation: *cite}
  talara:
    driver: floodmark
    args: {rlr: 475, station: Talara, latitude: -4.617, longitude: -81.283, citation: *cite}
  talcahuano:
    driver: floodmark
    args: {rlr: 571, station: Talcahuano, latitude: -36.683, longitude: -73.1, warning: *flagged, citation: *cite}
  tallinn:
    driver: floodmark
    args: {rlr: 321, station: Tallinn, latitude: 59.45, longitude: 24.8, citation: *cite}
  tan-nowa:
    driver: floodmark
    args: {rlr: 817, station: Tan-Nowa, latitude: 34.339, longitude: 135.178, citation: *cite}
  tanah-merah:
    driver: floodmark
    args: {rlr: 2034, station: Tanah Merah, latitude: 1.312, longitude: 103.988, citation: *cite}
  tandag-surigao-del-sur:
    driver: floodmark
    args: {rlr: 2158, station: "Tandag, Surigao del Sur", latitude: 9.083, longitude: 126.2, citation: *cite}
  tangachchimadam:
    driver: floodmark
    args: {rlr: 1258, station: Tangachchimadam, latitude: 9.283, longitude: 79.25, citation: *cite}
  tanggu:
    driver: floodmark
    args: {rlr: 1403, station: Tanggu, latitude: 39.0, longitude: 117.717, citation: *cite}
  tanjong-changi:
    driver: floodmark
    args: {rlr: 2033, station: Tanjong Changi, latitude: 1.39, longitude: 103.999, citation: *cite}
  tanjong-pagar:
    driver: floodmark
    args: {rlr: 1746, station: Tanjong Pagar, latitude: 1.267, longitude: 103.85, citation: *cite}
  tanjung-gelang:
    driver: floodmark
    args: {rlr: 1589, station: Tanjung Gelang, latitude: 3.975, longitude: 103.43, citation: *cite}
  tanjung-keling:
    driver: floodmark
    args: {rlr: 1593, station: Tanjung Keling, latitude: 2.215, longitude: 102.153, citation: *cite}
  tanjung-sedili:
    driver: floodmark
    args: {rlr: 1702, station: Tanjung Sedili, latitude: 1.932, longitude: 104.115, citation: *cite}
  tappi:
    driver: floodmark
    args: {rlr: 1587, station: Tappi, latitude: 41.242, longitude: 140.381, citation: *cite}
  taranto:
    driver: floodmark
    args: {rlr: 103, station: Taranto, latitude: 40.433, longitude: 17.267, citation: *cite}
  taranto-ii:
    driver: floodmark
    args: {rlr: 2095, station: Taranto II, latitude: 40.476, longitude: 17.224, citation: *cite}
  tarawa-a-betio:
    driver: floodmark
    args: {rlr: 1381, station: "Tarawa-A,Betio", latitude: 1.367, longitude: 172.933, citation: *cite}
  tarawa-b-bairiki:
    driver: floodmark
    args: {rlr: 1579, station: "Tarawa-B,Bairiki", latitude: 1.333, longitude: 173.017, warning: *flagged, citation: *cite}
  tarawa-c-betio:
    driver: floodmark
    args: {rlr: 1739, station: "Tarawa-C,Betio", latitude: 1.367, longitude: 172.933, citation: *cite}
  tarifa:
    driver: floodmark
    args: {rlr: 488, station: Tarifa, latitude: 36.009, longitude: -5.603, citation: *cite}
  tarifa-2:
    driver: floodmark
    args: {rlr: 2054, station: Tarifa 2, latitude: 36.006, longitude: -5.604, citation: *cite}
  tarragona:
    driver: floodmark
    args: {rlr: 2182, station: Tarragona, latitude: 41.079, longitude: 1.213, citation: *cite}
  tauranga-salisbury-wharf:
    driver: floodmark
    args: {rlr: 1590, station: Tauranga (Salisbury Wharf), latitude: -37.641, longitude: 176.181, citation: *cite}
  tawau:
    driver: floodmark
    args: {rlr: 1734, station: Tawau, latitude: 4.233, longitude: 117.883, citation: *cite}
  teignmouth-pier:
    driver: floodmark
    args: {rlr: 2283, station: Teignmouth Pier, latitude: 50.544, longitude: -3.492, citation: *cite}
  tejn:
    driver: floodmark
    args: {rlr: 1812, station: Tejn, latitude: 55.25, longitude: 14.838, citation: *cite}
  tel-aviv:
    driver: floodmark
    args: {rlr: 1880, station: Tel Aviv, latitude: 32.083, longitude: 34.767, citation: *cite}
  tel-aviv-yafo:
    driver: floodmark
    args: {rlr: 2147, station: Tel Aviv - Yafo, latitude: 32.053, longitude: 34.75, citation: *cite}
  tema:
    driver: floodmark
    args: {rlr: 1049, station: Tema, latitude: 5.617, longitude: 0.0, citation: *cite}
  tenerife:
    driver: floodmark
    args: {rlr: 1803, station: Tenerife, latitude: 28.477, longitude: -16.241, citation: *cite}
  teriberka:
    driver: floodmark
    args: {rlr: 2028, station: Teriberka, latitude: 69.2, longitude: 35.117, citation: *cite}
  terpiai-tumsa:
    driver: floodmark
    args: {rlr: 790, station: Terpiai-Tumsa, latitude: 73.55, longitude: 118.667, citation: *cite}
  thessaloniki:
    driver: floodmark
    args: {rlr: 373, station: Thessaloniki, latitude: 40.633, longitude: 22.935, citation: *cite}
  thevenard:
    driver: floodmark
    args: {rlr: 386, station: Thevenard, latitude: -32.149, longitude: 133.641, citation: *cite}
  tiksi-tiksi-bukhta:
    driver: floodmark
    args: {rlr: 569, station: Tiksi (Tiksi Bukhta), latitude: 71.583, longitude: 128.917, citation: *cite}
  tilbury:
    driver: floodmark
    args: {rlr: 335, station: Tilbury, latitude: 51.467, longitude: 0.367, citation: *cite}
  timaru-harbour:
    driver: floodmark
    args: {rlr: 998, station: Timaru Harbour, latitude: -44.394, longitude: 171.256, citation: *cite}
  toba:
    driver: floodmark
    args: {rlr: 627, station: Toba, latitude: 34.467, longitude: 136.85, warning: *flagged, citation: *cite}
  tobermory:
    driver: floodmark
    args: {rlr: 1491, station: Tobermory, latitude: 56.623, longitude: -6.064, citation: *cite}
  tofino:
    driver: floodmark
    args: {rlr: 165, station: Tofino, latitude: 49.15, longitude: -125.917, citation: *cite}
  toke-point-willipa-bay-wa:
    driver: floodmark
    args: {rlr: 1354, station: "Toke Point, Willipa Bay, Wa", latitude: 46.707, longitude: -123.967, citation: *cite}
  tokuyama-i:
    driver: floodmark
    args: {rlr: 669, station: Tokuyama I, latitude: 34.033, longitude: 131.8, citation: *cite}
  tokuyama-ii:
    driver: floodmark
    args: {rlr: 1210, station: Tokuyama II, latitude: 34.041, longitude: 131.803, citation: *cite}
  tokyo-i:
    driver: floodmark
    args: {rlr: 881, station: Tokyo I, latitude: 35.667, longitude: 139.767, citation: *cite}
  tokyo-ii:
    driver: floodmark
    args: {rlr: 1222, station: Tokyo II, latitude: 35.65, longitude: 139.767, citation: *cite}
  tokyo-iii:
    driver: floodmark
    args: {rlr: 1545, station: Tokyo III, latitude: 35.649, longitude: 139.77, citation: *cite}
  tolchester-beach-maryland:
    driver: floodmark
    args: {rlr: 2323, station: "Tolchester Beach, Maryland", latitude: 39.213, longitude: -76.245, citation: *cite}
  tongyeong:
    driver: floodmark
    args: {rlr: 1446, station: Tongyeong, latitude: 34.828, longitude: 128.435, citation: *cite}
  tonoura:
    driver: floodmark
    args: {rlr: 94, station: Tonoura, latitude: 34.9, longitude: 132.067, citation: *cite}
  topolobampo:
    driver: floodmark
    args: {rlr: 793, station: Topolobampo, latitude: 25.6, longitude: -109.05, citation: *cite}
  torshavn:
    driver: floodmark
    args: {rlr: 839, station: Torshavn, latitude: 62.017, longitude: -6.767, citation: *cite}
  tosa-shimizu:
    driver: floodmark
    args: {rlr: 815, station: Tosa Shimizu, latitude: 32.779, longitude: 132.959, citation: *cite}
  toulon:
    driver: floodmark
    args: {rlr: 980, station: Toulon, latitude: 43.113, longitude: 5.915, citation: *cite}
  tower-pier:
    driver: floodmark
    args: {rlr: 336, station: Tower Pier, latitude: 51.5, longitude: 0.083, citation: *cite}
  townsville-i:
    driver: floodmark
    args: {rlr: 637, station: Townsville I, latitude: -19.25, longitude: 146.833, citation: *cite}
  toyama:
    driver: floodmark
    args: {rlr: 1389, station: Toyama, latitude: 36.762, longitude: 137.225, citation: *cite}
  trabzon-ii:
    driver: floodmark
    args: {rlr: 1927, station: Trabzon II, latitude: 41.0, longitude: 39.733, citation: *cite}
  travemunde:
    driver: floodmark
    args: {rlr: 13, station: Travemunde, latitude: 53.958, longitude: 10.872, citation: *cite}
  tregde:
    driver: floodmark
    args: {rlr: 302, station: Tregde, latitude: 58.006, longitude: 7.555, citation: *cite}
  trenton:
    driver: floodmark
    args: {rlr: 1654, station: Trenton, latitude: 40.188, longitude: -74.755, citation: *cite}
  tribeni:
    driver: floodmark
    args: {rlr: 1002, station: Tribeni, latitude: 22.983, longitude: 88.4, warning: *flagged, citation: *cite}
  trident-pier-port-canaveral:
    driver: floodmark
    args: {rlr: 2123, station: "Trident Pier, Port Canaveral", latitude: 28.415, longitude: -80.592, citation: *cite}
  trieste:
    driver: floodmark
    args: {rlr: 154, station: Trieste, latitude: 45.647, longitude: 13.758, citation: *cite}
  trieste-ii:
    driver: floodmark
    args: {rlr: 2099, station: Trieste II, latitude: 45.649, longitude: 13.758, citation: *cite}
  trois-rivieres:
    driver: floodmark
    args: {rlr: 126, station: Trois-Rivieres, latitude: 46.333, longitude: -72.55, citation: *cite}
  tromso:
    driver: floodmark
    args: {rlr: 680, station: Tromso, latitude: 69.647, longitude: 18.961, citation: *cite}
  trondheim:
    driver: floodmark
    args: {rlr: 34, station: Trondheim, latitude: 63.433, longitude: 10.433, citation: *cite}
  trondheim-2:
    driver: floodmark
    args: {rlr: 1748, station: Trondheim 2, latitude: 63.436, longitude: 10.392, citation: *cite}
  tsawwassen:
    driver: floodmark
    args: {rlr: 1341, station: Tsawwassen, latitude: 49.0, longitude: -123.133, citation: *cite}
  tsim-bei-tsui:
    driver: floodmark
    args: {rlr: 1366, station: Tsim Bei Tsui, latitude: 22.487, longitude: 114.014, citation: *cite}
  tuapse:
    driver: floodmark
    args: {rlr: 215, station: Tuapse, latitude: 44.1, longitude: 39.067, citation: *cite}
  tuas-west-jurong:
    driver: floodmark
    args: {rlr: 1894, station: Tuas (West Jurong), latitude: 1.283, longitude: 103.667, citation: *cite}
  tubuai:
    driver: floodmark
    args: {rlr: 2217, station: Tubuai, latitude: -23.342, longitude: -149.476, citation: *cite}
  tukizi:
    driver: floodmark
    args: {rlr: 673, station: Tukizi, latitude: 35.667, longitude: 139.767, citation: *cite}
  tuktoyaktuk:
    driver: floodmark
    args: {rlr: 1000, station: Tuktoyaktuk, latitude: 69.417, longitude: -132.967, citation: *cite}
  tumaco:
    driver: floodmark
    args: {rlr: 639, station: Tumaco, latitude: 1.833, longitude: -78.733, citation: *cite}
  turkey-point:
    driver: floodmark
    args: {rlr: 1714, station: Turkey Point, latitude: 29.915, longitude: -84.512, citation: *cite}
  turku-abo:
    driver: floodmark
    args: {rlr: 239, station: Turku / Abo, latitude: 60.428, longitude: 22.101, citation: *cite}
  turtle-head:
    driver: floodmark
    args: {rlr: 1749, station: Turtle Head, latitude: -10.522, longitude: 142.212, citation: *cite}
  tuticorin:
    driver: floodmark
    args: {rlr: 1072, station: Tuticorin, latitude: 8.75, longitude: 78.2, citation: *cite}
  tuxpan:
    driver: floodmark
    args: {rlr: 918, station: Tuxpan, latitude: 21.0, longitude: -97.333, citation: *cite}
  tvarminne:
    driver: floodmark
    args: {rlr: 238, station: Tvarminne, latitude: 59.85, longitude: 23.25, citation: *cite}
  tweed-entrance-south:
    driver: floodmark
    args: {rlr: 2319, station: Tweed Entrance South, latitude: -28.171, longitude: 153.551, citation: *cite}
  tweed-heads:
    driver: floodmark
    args: {rlr: 2314, station: Tweed Heads, latitude: -28.169, longitude: 153.55, citation: *cite}
  uadei:
    driver: floodmark
    args: {rlr: 709, station: Uadei, latitude: 71.517, longitude: 136.417, citation: *cite}
  ubin:
    driver: floodmark
    args: {rlr: 2068, station: Ubin, latitude: 1.419, longitude: 103.928, citation: *cite}
  ubli:
    driver: floodmark
    args: {rlr: 1718, station: Ubli, latitude: 42.75, longitude: 16.833, citation: *cite}
  uchiura:
    driver: floodmark
    args: {rlr: 407, station: Uchiura, latitude: 35.017, longitude: 138.89, citation: *cite}
  uddevalla:
    driver: floodmark
    args: {rlr: 2360, station: Uddevalla, latitude: 58.347, longitude: 11.895, citation: *cite}
  uedinenia-uedinenia-ostrov:
    driver: floodmark
    args: {rlr: 707, station: Uedinenia (Uedinenia Ostrov), latitude: 77.5, longitude: 82.2, citation: *cite}
  ugorskii-shar-ugorskii-shar-proliv:
    driver: floodmark
    args: {rlr: 622, station: Ugorskii Shar (Ugorskii Shar Proliv), latitude: 69.817, longitude: 60.75, citation: *cite}
  ulladulla-harbour:
    driver: floodmark
    args: {rlr: 2315, station: Ulladulla Harbour, latitude: -35.358, longitude: 150.477, citation: *cite}
  ullapool:
    driver: floodmark
    args: {rlr: 1112, station: Ullapool, latitude: 57.895, longitude: -5.158, citation: *cite}
  ulleung:
    driver: floodmark
    args: {rlr: 1490, station: Ulleung, latitude: 37.491, longitude: 130.914, citation: *cite}
  ulsan:
    driver: floodmark
    args: {rlr: 997, station: Ulsan, latitude: 35.502, longitude: 129.387, citation: *cite}
  ulukhaktok-formerly-holman:
    driver: floodmark
    args: {rlr: 1930, station: Ulukhaktok (Formerly Holman ), latitude: 70.736, longitude: -117.761, citation: *cite}
  unalaska:
    driver: floodmark
    args: {rlr: 757, station: Unalaska, latitude: 53.88, longitude: -166.537, citation: *cite}
  uno:
    driver: floodmark
    args: {rlr: 812, station: Uno, latitude: 34.489, longitude: 133.949, citation: *cite}
  uragami:
    driver: floodmark
    args: {rlr: 1090, station: Uragami, latitude: 33.558, longitude: 135.896, citation: *cite}
  urakawa-i:
    driver: floodmark
    args: {rlr: 869, station: Urakawa I, latitude: 42.167, longitude: 142.767, citation: *cite}
  urakawa-ii:
    driver: floodmark
    args: {rlr: 1296, station: Urakawa II, latitude: 42.167, longitude: 142.767, citation: *cite}
  urangan-ii:
    driver: floodmark
    args: {rlr: 2073, station: Urangan II, latitude: -25.3, longitude: 152.917, citation: *cite}
  uscg-freeport-texas:
    driver: floodmark
    args: {rlr: 2297, station: "USCG Freeport, Texas", latitude: 28.943, longitude: -95.302, citation: *cite}
  ushuaia-i:
    driver: floodmark
    args: {rlr: 874, station: Ushuaia I, latitude: -54.817, longitude: -68.217, citation: *cite}
  ushuaia-ii:
    driver: floodmark
    args: {rlr: 1271, station: Ushuaia II, latitude: -54.817, longitude: -68.217, warning: *flagged, citation: *cite}
  ust-kara:
    driver: floodmark
    args: {rlr: 600, station: Ust Kara, latitude: 69.25, longitude: 64.517, citation: *cite}
  ust-olenek:
    driver: floodmark
    args: {rlr: 610, station: Ust Olenek, latitude: 73.0, longitude: 119.867, citation: *cite}
  ustka:
    driver: floodmark
    args: {rlr: 644, station: Ustka, latitude: 54.583, longitude: 16.867, citation: *cite}
  uto:
    driver: floodmark
    args: {rlr: 27, station: Uto, latitude: 59.783, longitude: 21.367, citation: *cite}
  uwajima-i:
    driver: floodmark
    args: {rlr: 461, station: Uwajima I, latitude: 33.233, longitude: 132.55, citation: *cite}
  uwajima-ii:
    driver: floodmark
    args: {rlr: 1212, station: Uwajima II, latitude: 33.227, longitude: 132.551, citation: *cite}
  vaasa-vasa:
    driver: floodmark
    args: {rlr: 57, station: Vaasa / Vasa, latitude: 63.082, longitude: 21.571, citation: *cite}
  vaca-key:
    driver: floodmark
    args: {rlr: 1701, station: Vaca Key, latitude: 24.712, longitude: -81.105, citation: *cite}
  vadinar:
    driver: floodmark
    args: {rlr: 1943, station: Vadinar, latitude: 22.45, longitude: 69.683, citation: *cite}
  vadso:
    driver: floodmark
    args: {rlr: 1257, station: Vadso, latitude: 70.067, longitude: 29.75, warning: *flagged, citation: *cite}
  vairao:
    driver: floodmark
    args: {rlr: 2242, station: Vairao, latitude: -17.806, longitude: -149.295, citation: *cite}
  valdez:
    driver: floodmark
    args: {rlr: 1353, station: Valdez, latitude: 61.125, longitude: -146.362, citation: *cite}
  valencia:
    driver: floodmark
    args: {rlr: 1813, station: Valencia, latitude: 39.442, longitude: -0.311, citation: *cite}
  valkarkai:
    driver: floodmark
    args: {rlr: 792, station: Valkarkai, latitude: 70.083, longitude: 170.933, citation: *cite}
  valparaiso:
    driver: floodmark
    args: {rlr: 499, station: Valparaiso, latitude: -33.027, longitude: -71.626, warning: *flagged, citation: *cite}
  vancouver:
    driver: floodmark
    args: {rlr: 175, station: Vancouver, latitude: 49.283, longitude: -123.117, warning: *flagged, citation: *cite}
  vankarem:
    driver: floodmark
    args: {rlr: 607, station: Vankarem, latitude: 67.833, longitude: -175.833, citation: *cite}
  varberg:
    driver: floodmark
    args: {rlr: 73, station: Varberg, latitude: 57.1, longitude: 12.217, citation: *cite}
  vardo:
    driver: floodmark
    args: {rlr: 524, station: Vardo, latitude: 70.375, longitude: 31.104, citation: *cite}
  varna:
    driver: floodmark
    args: {rlr: 318, station: Varna, latitude: 43.183, longitude: 27.917, citation: *cite}
  venezia-arsenale:
    driver: floodmark
    args: {rlr: 87, station: Venezia (Arsenale), latitude: 45.417, longitude: 12.35, citation: *cite}
  venezia-ii:
    driver: floodmark
    args: {rlr: 2100, station: Venezia II, latitude: 45.418, longitude: 12.427, citation: *cite}
  venezia-punta-della-salute:
    driver: floodmark
    args: {rlr: 168, station: Venezia (Punta Della Salute), latitude: 45.433, longitude: 12.333, citation: *cite}
  venezia-s-stefano:
    driver: floodmark
    args: {rlr: 39, station: Venezia (S.Stefano), latitude: 45.417, longitude: 12.333, warning: *flagged, citation: *cite}
  veraval:
    driver: floodmark
    args: {rlr: 770, station: Veraval, latitude: 20.9, longitude: 70.367, citation: *cite}
  viana:
    driver: floodmark
    args: {rlr: 1482, station: Viana, latitude: 41.683, longitude: -8.833, citation: *cite}
  victor-harbour:
    driver: floodmark
    args: {rlr: 1069, station: Victor Harbour, latitude: -35.562, longitude: 138.635, citation: *cite}
  victoria:
    driver: floodmark
    args: {rlr: 166, station: Victoria, latitude: 48.417, longitude: -123.367, citation: *cite}
  victoria-dock:
    driver: floodmark
    args: {rlr: 1183, station: Victoria Dock, latitude: 1.267, longitude: 103.85, citation: *cite}
  vieste:
    driver: floodmark
    args: {rlr: 2087, station: Vieste, latitude: 41.888, longitude: 16.177, citation: *cite}
  vieux-quebec:
    driver: floodmark
    args: {rlr: 2353, station: Vieux Quebec, latitude: 46.811, longitude: -71.202, citation: *cite}
  vigo:
    driver: floodmark
    args: {rlr: 483, station: Vigo, latitude: 42.238, longitude: -8.731, citation: *cite}
  vigo-ii:
    driver: floodmark
    args: {rlr: 1898, station: Vigo II, latitude: 42.243, longitude: -8.726, citation: *cite}
  viken:
    driver: floodmark
    args: {rlr: 2110, station: Viken, latitude: 56.142, longitude: 12.579, citation: *cite}
  viker:
    driver: floodmark
    args: {rlr: 1759, station: Viker, latitude: 59.036, longitude: 10.95, citation: *cite}
  villa-sanjurjo:
    driver: floodmark
    args: {rlr: 506, station: Villa Sanjurjo, latitude: 35.25, longitude: -3.917, citation: *cite}
  villagarcia:
    driver: floodmark
    args: {rlr: 1897, station: Villagarcia, latitude: 42.601, longitude: -8.77, citation: *cite}
  village-cove-st-paul-island:
    driver: floodmark
    args: {rlr: 2304, station: "Village Cove, St. Paul Island", latitude: 57.125, longitude: -170.285, citation: *cite}
  vilsandi:
    driver: floodmark
    args: {rlr: 322, station: Vilsandi, latitude: 58.383, longitude: 21.817, citation: *cite}
  virac-catanduanes:
    driver: floodmark
    args: {rlr: 2150, station: "Virac, Catanduanes", latitude: 13.583, longitude: 124.233, citation: *cite}
  virginia-beach:
    driver: floodmark
    args: {rlr: 945, station: Virginia Beach, latitude: 36.85, longitude: -75.967, citation: *cite}
  virginia-key-fl:
    driver: floodmark
    args: {rlr: 1858, station: "Virginia Key, Fl", latitude: 25.73, longitude: -80.162, citation: *cite}
  vis-ceska-vila:
    driver: floodmark
    args: {rlr: 1574, station: Vis-Ceska Vila, latitude: 43.067, longitude: 16.2, citation: *cite}
  visakhapatnam:
    driver: floodmark
    args: {rlr: 414, station: Visakhapatnam, latitude: 17.683, longitude: 83.283, citation: *cite}
  visby:
    driver: floodmark
    args: {rlr: 2105, station: Visby, latitude: 57.639, longitude: 18.284, citation: *cite}
  vise-vise-ostrov:
    driver: floodmark
    args: {rlr: 704, station: Vise (Vise Ostrov), latitude: 79.5, longitude: 76.983, citation: *cite}
  vlissingen:
    driver: floodmark
    args: {rlr: 20, station: Vlissingen, latitude: 51.442, longitude: 3.596, citation: *cite}
  vrangelia-vrangelia-ostrov:
    driver: floodmark
    args: {rlr: 608, station: Vrangelia (Vrangelia Ostrov), latitude: 70.983, longitude: -178.483, citation: *cite}
  vung-tau-ii:
    driver: floodmark
    args: {rlr: 2268, station: Vung Tau II, latitude: 10.34, longitude: 107.072, citation: *cite}
  vungtau:
    driver: floodmark
    args: {rlr: 1495, station: Vungtau, latitude: 10.333, longitude: 107.067, citation: *cite}
  vyborg:
    driver: floodmark
    args: {rlr: 83, station: Vyborg, latitude: 60.7, longitude: 28.733, citation: *cite}
  wachapreague:
    driver: floodmark
    args: {rlr: 2293, station: Wachapreague, latitude: 37.607, longitude: -75.687, citation: *cite}
  waglan-island:
    driver: floodmark
    args: {rlr: 1698, station: Waglan Island, latitude: 22.183, longitude: 114.303, citation: *cite}
  wajima:
    driver: floodmark
    args: {rlr: 132, station: Wajima, latitude: 37.406, longitude: 136.9, citation: *cite}
  wakayama:
    driver: floodmark
    args: {rlr: 816, station: Wakayama, latitude: 34.222, longitude: 135.146, citation: *cite}
  wake-island:
    driver: floodmark
    args: {rlr: 595, station: Wake Island, latitude: 19.29, longitude: 166.617, citation: *cite}
  wakkanai:
    driver: floodmark
    args: {rlr: 1103, station: Wakkanai, latitude: 45.408, longitude: 141.685, citation: *cite}
  wallaroo-ii:
    driver: floodmark
    args: {rlr: 1420, station: Wallaroo II, latitude: -33.926, longitude: 137.615, citation: *cite}
  walton-on-the-naze:
    driver: floodmark
    args: {rlr: 1224, station: Walton on the Naze, latitude: 51.85, longitude: 1.267, citation: *cite}
  walvis-bay:
    driver: floodmark
    args: {rlr: 914, station: Walvis Bay, latitude: -22.949, longitude: 14.499, warning: *flagged, citation: *cite}
  wando:
    driver: floodmark
    args: {rlr: 1568, station: Wando, latitude: 34.315, longitude: 126.76, citation: *cite}
  wanganui:
    driver: floodmark
    args: {rlr: 1621, station: Wanganui, latitude: -39.945, longitude: 174.993, citation: *cite}
  warnemunde-2:
    driver: floodmark
    args: {rlr: 11, station: Warnemunde 2, latitude: 54.17, longitude: 12.103, citation: *cite}
  washington-dc:
    driver: floodmark
    args: {rlr: 360, station: Washington Dc, latitude: 38.873, longitude: -77.022, citation: *cite}
  waveland-gulf-of-mex-ms:
    driver: floodmark
    args: {rlr: 1884, station: "Waveland, Gulf of Mex., Ms", latitude: 30.282, longitude: -89.367, citation: *cite}
  weipa:
    driver: floodmark
    args: {rlr: 1157, station: Weipa, latitude: -12.667, longitude: 141.867, citation: *cite}
  wellington-harbour:
    driver: floodmark
    args: {rlr: 221, station: Wellington Harbour, latitude: -41.284, longitude: 174.78, citation: *cite}
  wellington-ii:
    driver: floodmark
    args: {rlr: 500, station: Wellington II, latitude: -41.284, longitude: 174.78, warning: *flagged, citation: *cite}
  west-bay-harbour:
    driver: floodmark
    args: {rlr: 2282, station: West Bay Harbour, latitude: 50.709, longitude: -2.764, citation: *cite}
  west-coast:
    driver: floodmark
    args: {rlr: 1895, station: West Coast, latitude: 1.3, longitude: 103.767, citation: *cite}
  west-st-modeste:
    driver: floodmark
    args: {rlr: 1278, station: West St. Modeste, latitude: 51.6, longitude: -56.7, citation: *cite}
  west-terschelling:
    driver: floodmark
    args: {rlr: 236, station: West-Terschelling, latitude: 53.363, longitude: 5.22, citation: *cite}
  west-tuas:
    driver: floodmark
    args: {rlr: 1896, station: West Tuas, latitude: 1.344, longitude: 103.634, citation: *cite}
  westport-harbour:
    driver: floodmark
    args: {rlr: 1004, station: Westport Harbour, latitude: -41.746, longitude: 171.595, citation: *cite}
  wewak:
    driver: floodmark
    args: {rlr: 1304, station: Wewak, latitude: -3.55, longitude: 143.633, citation: *cite}
  weymouth:
    driver: floodmark
    args: {rlr: 1773, station: Weymouth, latitude: 50.608, longitude: -2.448, citation: *cite}
  whangarei-harbour-marsden-point:
    driver: floodmark
    args: {rlr: 1065, station: Whangarei Harbour (Marsden Point), latitude: -35.757, longitude: 174.35, citation: *cite}
  whitby:
    driver: floodmark
    args: {rlr: 1505, station: Whitby, latitude: 54.49, longitude: -0.615, citation: *cite}
  whyalla:
    driver: floodmark
    args: {rlr: 493, station: Whyalla, latitude: -33.017, longitude: 137.567, citation: *cite}
  whyalla-iii:
    driver: floodmark
    args: {rlr: 1367, station: Whyalla III, latitude: -33.013, longitude: 137.59, citation: *cite}
  wick:
    driver: floodmark
    args: {rlr: 1109, station: Wick, latitude: 58.441, longitude: -3.086, citation: *cite}
  wido:
    driver: floodmark
    args: {rlr: 1628, station: Wido, latitude: 35.618, longitude: 126.302, citation: *cite}
  willets-point:
    driver: floodmark
    args: {rlr: 362, station: Willets Point, latitude: 40.793, longitude: -73.782, citation: *cite}
  wilmington:
    driver: floodmark
    args: {rlr: 396, station: Wilmington, latitude: 34.227, longitude: -77.953, citation: *cite}
  winter-harbour:
    driver: floodmark
    args: {rlr: 1799, station: Winter Harbour, latitude: 50.517, longitude: -128.033, citation: *cite}
  wismar-2:
    driver: floodmark
    args: {rlr: 8, station: Wismar 2, latitude: 53.899, longitude: 11.458, citation: *cite}
  wladyslawowo:
    driver: floodmark
    args: {rlr: 645, station: Wladyslawowo, latitude: 54.8, longitude: 18.417, citation: *cite}
  wonsan:
    driver: floodmark
    args: {rlr: 1007, station: Wonsan, latitude: 39.167, longitude: 127.45, citation: *cite}
  woods-hole-ocean-inst:
    driver: floodmark
    args: {rlr: 367, station: Woods Hole (Ocean. Inst.), latitude: 41.523, longitude: -70.672, citation: *cite}
  workington:
    driver: floodmark
    args: {rlr: 1794, station: Workington, latitude: 54.651, longitude: -3.567, citation: *cite}
  wyndham:
    driver: floodmark
    args: {rlr: 1116, station: Wyndham, latitude: -15.453, longitude: 128.101, citation: *cite}
  xi-sha:
    driver: floodmark
    args: {rlr: 1745, station: Xi Sha, latitude: 16.833, longitude: 112.333, citation: *cite}
  xiamen:
    driver: floodmark
    args: {rlr: 727, station: Xiamen, latitude: 24.45, longitude: 118.067, citation: *cite}
  yaizu:
    driver: floodmark
    args: {rlr: 1438, station: Yaizu, latitude: 34.871, longitude: 138.327, citation: *cite}
  yakutat:
    driver: floodmark
    args: {rlr: 445, station: Yakutat, latitude: 59.548, longitude: -139.733, citation: *cite}
  yamba:
    driver: floodmark
    args: {rlr: 310, station: Yamba, latitude: -29.43, longitude: 153.362, citation: *cite}
  yantai:
    driver: floodmark
    args: {rlr: 731, station: Yantai, latitude: 37.533, longitude: 121.383, warning: *flagged, citation: *cite}
  yarmouth:
    driver: floodmark
    args: {rlr: 1158, station: Yarmouth, latitude: 43.833, longitude: -66.133, citation: *cite}
  yeonggwang:
    driver: floodmark
    args: {rlr: 1924, station: Yeonggwang, latitude: 35.426, longitude: 126.421, citation: *cite}
  yeongheungdo:
    driver: floodmark
    args: {rlr: 2259, station: Yeongheungdo, latitude: 37.239, longitude: 126.429, citation: *cite}
  yeongjong-daegyo:
    driver: floodmark
    args: {rlr: 2260, station: Yeongjong Daegyo, latitude: 37.546, longitude: 126.584, citation: *cite}
  yeosu:
    driver: floodmark
    args: {rlr: 1155, station: Yeosu, latitude: 34.747, longitude: 127.766, citation: *cite}
  ykspihlaja:
    driver: floodmark
    args: {rlr: 86, station: Ykspihlaja, latitude: 63.833, longitude: 23.033, citation: *cite}
  yokosuka:
    driver: floodmark
    args: {rlr: 722, station: Yokosuka, latitude: 35.288, longitude: 139.651, citation: *cite}
  yosioka:
    driver: floodmark
    args: {rlr: 1596, station: Yosioka, latitude: 41.45, longitude: 140.25, citation: *cite}
  ystad:
    driver: floodmark
    args: {rlr: 72, station: Ystad, latitude: 55.417, longitude: 13.817, citation: *cite}
  yuzhno-kurilsk:
    driver: floodmark
    args: {rlr: 546, station: Yuzhno Kurilsk, latitude: 44.017, longitude: 145.867, citation: *cite}
  zadar:
    driver: floodmark
    args: {rlr: 1859, station: Zadar, latitude: 44.123, longitude: 15.235, citation: *cite}
  zamboanga-city:
    driver: floodmark
    args: {rlr: 2175, station: Zamboanga City, latitude: 6.917, longitude: 122.067, citation: *cite}
  zanzibar:
    driver: floodmark
    args: {rlr: 1600, station: Zanzibar, latitude: -6.15, longitude: 39.183, citation: *cite}
  zeebrugge:
    driver: floodmark
    args: {rlr: 470, station: Zeebrugge, latitude: 51.35, longitude: 3.2, citation: *cite}
  zemlia-bunge:
    driver: floodmark
    args: {rlr: 658, station: Zemlia Bunge, latitude: 74.883, longitude: 142.117, citation: *cite}
  zhapo:
    driver: floodmark
    args: {rlr: 933, station: Zhapo, latitude: 21.583, longitude: 111.817, citation: *cite}
  zhelania-ii-zhelania-mys:
    driver: floodmark
    args: {rlr: 647, station: Zhelania II (Zhelania Mys), latitude: 76.95, longitude: 68.55, citation: *cite}
  zhohova-zhohova-ostrov:
    driver: floodmark
    args: {rlr: 937, station: Zhohova (Zhohova Ostrov), latitude: 76.15, longitude: 152.833, citation: *cite}
  zlarin:
    driver: floodmark
    args: {rlr: 1578, station: Zlarin, latitude: 43.7, longitude: 15.667, citation: *cite}
