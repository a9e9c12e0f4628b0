# Any station can be read by its number, as noaa:8443970. Those here have a name too.
description: "Hourly records from NOAA CO-OPS, downloaded on first use. Any station number works."
metadata:
  format: floodmark-catalog
  format_version: 1
  citation: &cite >-
    NOAA Center for Operational Oceanographic Products and Services (CO-OPS)
sources:
  galveston:
    driver: floodmark
    description: "TX, United States"
    args:
      noaa: "8771450"
      station: Galveston Pier 21
      latitude: 29.31
      longitude: -94.793
      citation: *cite
  honolulu:
    driver: floodmark
    description: "HI, United States"
    args:
      noaa: "1612340"
      station: Honolulu
      latitude: 21.307
      longitude: -157.867
      citation: *cite
  key-west:
    driver: floodmark
    description: "FL, United States"
    args:
      noaa: "8724580"
      station: Key West
      latitude: 24.555
      longitude: -81.808
      citation: *cite
  neah-bay:
    driver: floodmark
    description: "WA, United States"
    args:
      noaa: "9443090"
      station: Neah Bay
      latitude: 48.367
      longitude: -124.612
      citation: *cite
  san-diego:
    driver: floodmark
    description: "CA, United States"
    args:
      noaa: "9410170"
      station: San Diego
      latitude: 32.714
      longitude: -117.174
      citation: *cite
  san-francisco:
    driver: floodmark
    description: "CA, United States"
    args:
      noaa: "9414290"
      station: San Francisco
      latitude: 37.807
      longitude: -122.465
      citation: *cite
  seattle:
    driver: floodmark
    description: "WA, United States"
    args:
      noaa: "9447130"
      station: Seattle
      latitude: 47.603
      longitude: -122.339
      citation: *cite
  the-battery:
    driver: floodmark
    description: "New York, NY, United States"
    args:
      noaa: "8518750"
      station: The Battery
      latitude: 40.7
      longitude: -74.013
      citation: *cite
  virginia-key:
    driver: floodmark
    description: "FL, United States"
    args:
      noaa: "8723214"
      station: Virginia Key
      latitude: 25.732
      longitude: -80.162
      citation: *cite
