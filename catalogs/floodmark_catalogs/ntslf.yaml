# Each offset is the metres to add to a level above chart datum. ODN is Ordnance Datum Newlyn. Plain
# OD marks an offset for which it is not established which Ordnance Datum it reaches. Positions are
# those of the companion PSMSL stations.
description: "The UK National Tide Gauge Network, read from your own folder of BODC files (FLOODMARK_BODC)"
metadata:
  format: floodmark-catalog
  format_version: 1
  citation: &cite >-
    UK National Tide Gauge Network; data supplied by the British Oceanographic Data Centre (BODC)
sources:
  aberdeen:
    driver: floodmark
    args:
      bodc: ABE
      station: Aberdeen
      latitude: 57.144
      longitude: -2.077
      datum_offsets: {ODN: -2.25}
      psmsl: 361
      citation: *cite
  avonmouth:
    driver: floodmark
    args:
      bodc: AVO
      station: Avonmouth
      latitude: 51.508
      longitude: -2.713
      datum_offsets: {OD: -6.5}
      psmsl: 257
      citation: *cite
  bangor:
    driver: floodmark
    args:
      bodc: BAN
      station: Bangor
      latitude: 54.665
      longitude: -5.669
      datum_offsets: {OD Belfast: -2.01}
      psmsl: 1856
      citation: *cite
  barmouth:
    driver: floodmark
    args:
      bodc: BAR
      station: Barmouth
      latitude: 52.719
      longitude: -4.045
      datum_offsets: {ODN: -2.44}
      psmsl: 1771
      citation: *cite
  bournemouth:
    driver: floodmark
    args:
      bodc: BOU
      station: Bournemouth
      latitude: 50.714
      longitude: -1.875
      datum_offsets: {ODN: -1.4}
      psmsl: 1878
      citation: *cite
  cromer:
    driver: floodmark
    args:
      bodc: CRO
      station: Cromer
      latitude: 52.934
      longitude: 1.302
      datum_offsets: {ODN: -2.75}
      psmsl: 1632
      citation: *cite
  devonport:
    driver: floodmark
    args:
      bodc: DEV
      station: Devonport
      latitude: 50.368
      longitude: -4.185
      datum_offsets: {ODN: -3.22}
      psmsl: 982
      citation: *cite
  dover:
    driver: floodmark
    args:
      bodc: DOV
      station: Dover
      latitude: 51.114
      longitude: 1.323
      datum_offsets: {ODN: -3.67}
      psmsl: 255
      citation: *cite
  felixstowe:
    driver: floodmark
    args:
      bodc: FEL
      station: Felixstowe
      latitude: 51.958
      longitude: 1.347
      datum_offsets: {OD: -1.95}
      psmsl: 214
      citation: *cite
  fishguard:
    driver: floodmark
    args:
      bodc: FIS
      station: Fishguard
      latitude: 52.013
      longitude: -4.984
      datum_offsets: {ODN: -2.44}
      psmsl: 1731
      citation: *cite
  harwich:
    driver: floodmark
    args:
      bodc: HAR
      station: Harwich
      latitude: 51.948
      longitude: 1.292
      datum_offsets: {OD: -2.02}
      psmsl: 742
      citation: *cite
  heysham:
    driver: floodmark
    args:
      bodc: HEY
      station: Heysham
      latitude: 54.032
      longitude: -2.92
      datum_offsets: {ODN: -4.9}
      psmsl: 936
      citation: *cite
  hinkley-point:
    driver: floodmark
    args:
      bodc: HIN
      station: Hinkley Point
      latitude: 51.211
      longitude: -3.131
      datum_offsets: {ODN: -5.9}
      psmsl: 1758
      citation: *cite
  holyhead:
    driver: floodmark
    args:
      bodc: HOL
      station: Holyhead
      latitude: 53.314
      longitude: -4.62
      datum_offsets: {ODN: -3.05}
      psmsl: 5
      citation: *cite
  ilfracombe:
    driver: floodmark
    args:
      bodc: ILF
      station: Ilfracombe
      latitude: 51.211
      longitude: -4.112
      datum_offsets: {ODN: -4.8}
      psmsl: 1214
      citation: *cite
  immingham:
    driver: floodmark
    args:
      bodc: IMM
      station: Immingham
      latitude: 53.63
      longitude: -0.187
      datum_offsets: {ODN: -3.9}
      psmsl: 286
      citation: *cite
  kinlochbervie:
    driver: floodmark
    args:
      bodc: KIN
      station: Kinlochbervie
      latitude: 58.457
      longitude: -5.05
      datum_offsets: {ODN: -2.5}
      psmsl: 1775
      citation: *cite
  leith:
    driver: floodmark
    args:
      bodc: LEI
      station: Leith
      latitude: 55.99
      longitude: -3.182
      datum_offsets: {ODN: -2.9}
      psmsl: 1526
      citation: *cite
  lerwick:
    driver: floodmark
    args:
      bodc: LER
      station: Lerwick
      latitude: 60.154
      longitude: -1.14
      datum_offsets: {local OD: -1.22}
      psmsl: 830
      citation: *cite
  liverpool:
    driver: floodmark
    args:
      bodc: LIV
      station: Liverpool
      latitude: 53.45
      longitude: -3.018
      datum_offsets: {ODN: -4.93}
      psmsl: 1774
      citation: *cite
  llandudno:
    driver: floodmark
    args:
      bodc: LLA
      station: Llandudno
      latitude: 53.332
      longitude: -3.825
      datum_offsets: {ODN: -3.85}
      psmsl: 1854
      citation: *cite
  lowestoft:
    driver: floodmark
    args:
      bodc: LOW
      station: Lowestoft
      latitude: 52.473
      longitude: 1.75
      datum_offsets: {ODN: -1.5}
      psmsl: 754
      citation: *cite
  milford-haven:
    driver: floodmark
    args:
      bodc: MHA
      station: Milford Haven
      latitude: 51.707
      longitude: -5.052
      datum_offsets: {ODN: -3.71}
      psmsl: 1700
      citation: *cite
  millport:
    driver: floodmark
    args:
      bodc: MIL
      station: Millport
      latitude: 55.75
      longitude: -4.906
      datum_offsets: {ODN: -1.62}
      psmsl: 755
      citation: *cite
  moray-firth:
    driver: floodmark
    args:
      bodc: MOR
      station: Moray Firth
      datum_offsets: {OD: -2.22}
      citation: *cite
  mumbles:
    driver: floodmark
    args:
      bodc: MUM
      station: Mumbles
      latitude: 51.57
      longitude: -3.975
      datum_offsets: {ODN: -5.0}
      psmsl: 1732
      citation: *cite
  newhaven:
    driver: floodmark
    args:
      bodc: NHA
      station: Newhaven
      latitude: 50.782
      longitude: 0.057
      datum_offsets: {ODN: -3.52}
      psmsl: 1548
      citation: *cite
  newlyn:
    driver: floodmark
    args:
      bodc: NEW
      station: Newlyn
      latitude: 50.103
      longitude: -5.543
      datum_offsets: {ODN: -3.05}
      psmsl: 202
      citation: *cite
  newport:
    driver: floodmark
    args:
      bodc: NPO
      station: Newport
      latitude: 51.55
      longitude: -2.987
      datum_offsets: {ODN: -5.81}
      psmsl: 1832
      citation: *cite
  north-shields:
    driver: floodmark
    args:
      bodc: NSH
      station: North Shields
      latitude: 55.007
      longitude: -1.44
      datum_offsets: {ODN: -2.6}
      psmsl: 95
      citation: *cite
  port-ellen:
    driver: floodmark
    args:
      bodc: ISL
      station: Port Ellen
      latitude: 55.628
      longitude: -6.19
      datum_offsets: {OD: -0.19}
      psmsl: 1772
      citation: *cite
  port-erin:
    driver: floodmark
    args:
      bodc: IOM
      station: Port Erin
      latitude: 54.085
      longitude: -4.768
      datum_offsets: {local OD: -2.75}
      psmsl: 1793
      citation: *cite
  portbury:
    driver: floodmark
    args:
      bodc: PTB
      station: Portbury
      latitude: 51.5
      longitude: -2.728
      datum_offsets: {OD: -6.5}
      psmsl: 2011
      citation: *cite
  portpatrick:
    driver: floodmark
    args:
      bodc: POR
      station: Portpatrick
      latitude: 54.843
      longitude: -5.12
      datum_offsets: {ODN: -1.8}
      psmsl: 1215
      citation: *cite
  portrush:
    driver: floodmark
    args:
      bodc: PRU
      station: Portrush
      latitude: 55.207
      longitude: -6.657
      datum_offsets: {OD Belfast: -1.24}
      psmsl: 1867
      citation: *cite
  portsmouth:
    driver: floodmark
    args:
      bodc: PTM
      station: Portsmouth
      latitude: 50.802
      longitude: -1.111
      datum_offsets: {ODN: -2.73}
      psmsl: 350
      citation: *cite
  sheerness:
    driver: floodmark
    args:
      bodc: SHE
      station: Sheerness
      latitude: 51.446
      longitude: 0.743
      datum_offsets: {ODN: -2.9}
      psmsl: 3
      citation: *cite
  st-helier:
    driver: floodmark
    args:
      bodc: JER
      station: St Helier
      latitude: 49.183
      longitude: -2.117
      datum_offsets: {local OD: -5.88}
      psmsl: 1795
      citation: *cite
  st-marys:
    driver: floodmark
    args:
      bodc: STM
      station: St Mary's
      latitude: 49.918
      longitude: -6.317
      datum_offsets: {local OD: -2.91}
      psmsl: 1855
      citation: *cite
  stornoway:
    driver: floodmark
    args:
      bodc: STO
      station: Stornoway
      latitude: 58.208
      longitude: -6.389
      datum_offsets: {local OD: -2.71}
      psmsl: 314
      citation: *cite
  tobermory:
    driver: floodmark
    args:
      bodc: TOB
      station: Tobermory
      latitude: 56.623
      longitude: -6.064
      datum_offsets: {ODN: -2.39}
      psmsl: 1491
      citation: *cite
  ullapool:
    driver: floodmark
    args:
      bodc: ULL
      station: Ullapool
      latitude: 57.895
      longitude: -5.158
      datum_offsets: {ODN: -2.75}
      psmsl: 1112
      citation: *cite
  weymouth:
    driver: floodmark
    args:
      bodc: WEY
      station: Weymouth
      latitude: 50.608
      longitude: -2.448
      datum_offsets: {ODN: -0.93}
      psmsl: 1773
      citation: *cite
  whitby:
    driver: floodmark
    args:
      bodc: WHI
      station: Whitby
      latitude: 54.49
      longitude: -0.615
      datum_offsets: {ODN: -3.0}
      psmsl: 1505
      citation: *cite
  wick:
    driver: floodmark
    args:
      bodc: WIC
      station: Wick
      latitude: 58.441
      longitude: -3.086
      datum_offsets: {ODN: -1.71}
      psmsl: 1109
      citation: *cite
  workington:
    driver: floodmark
    args:
      bodc: WOR
      station: Workington
      latitude: 54.651
      longitude: -3.567
      datum_offsets: {ODN: -4.2}
      psmsl: 1794
      citation: *cite
