description: Five East Anglian ports, simulated. They need no network.
metadata: {format: floodmark-catalog, format_version: 1}
sources:
  immingham:
    driver: floodmark
    description: Simulated, 40 years hourly
    args:
      simulate: {port: immingham, years: 40}
      station: Immingham
      latitude: 53.63
      longitude: -0.19
      citation: &citation >-
        Simulated from the constants and surge statistics of Alcock and Blackman (1985)
  lowestoft:
    driver: floodmark
    description: Simulated, 40 years hourly
    args:
      simulate: {port: lowestoft, years: 40}
      station: Lowestoft
      latitude: 52.47
      longitude: 1.75
      citation: *citation
  harwich:
    driver: floodmark
    description: Simulated, 40 years hourly
    args:
      simulate: {port: harwich, years: 40}
      station: Harwich
      latitude: 51.95
      longitude: 1.28
      citation: *citation
  walton:
    driver: floodmark
    description: Simulated, 40 years hourly
    args:
      simulate: {port: walton, years: 40}
      station: Walton-on-the-Naze
      latitude: 51.84
      longitude: 1.28
      citation: *citation
  sheerness:
    driver: floodmark
    description: Simulated, 40 years hourly
    args:
      simulate: {port: sheerness, years: 40}
      station: Sheerness
      latitude: 51.45
      longitude: 0.74
      citation: *citation
