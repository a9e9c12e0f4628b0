# Format version 1, with every key. It must always open.
description: Harbours
metadata: {format: floodmark-catalog, format_version: 1, owner: The harbour office}
sources:
  dover:
    driver: floodmark
    description: The pier gauge
    metadata: {serviced: 2001}
    args:
      source: "{{ CATALOG_DIR }}/dover.csv"
      options: {units: cm, timezone: +10:00}
      station: NO
      station_id: 057
      latitude: 51.11
      longitude: 358.5
      datum: chart datum
      datum_offsets: {ODN: -3.67}
      citation: &credit The harbour office
      warning: The gauge was moved.
      exclude: [2001-01-05/2001-01-06]
      restore: 2001-01-10
      psmsl: 255
      analysis: {methods: [pot, "epm:surge=normal"], return_periods: [50, 200], to_datum: ODN}
  newlyn: {driver: floodmark, args: {bodc: NEW, citation: *credit}}
  battery: {driver: floodmark, args: {noaa: 8518750}}
  brest: {driver: floodmark, args: {rlr: 1}}
  trial: {driver: floodmark, args: {simulate: {port: harwich, years: 2, seed: 1}}}
  halifax: {driver: floodmark, args: {source: "uhslc:halifax", exclude: 1917}}
