"""Small simulated records, written in the providers' layouts."""

import json

import numpy as np
import pandas as pd

import floodmark


def tide(start="2020-01-11", periods=72, freq="h"):
    """Return a simulated tide in metres, to the millimetre, that depends only on the time."""
    times = pd.date_range(start, periods=periods, freq=freq, unit="ns")
    hours = (times - pd.Timestamp("2000-01-01")) / pd.Timedelta(hours=1)
    return pd.Series(np.round(1.2 + 1.7 * np.sin(2 * np.pi * hours / 12.42), 3), times)


TIDE = tide()


def rows(form, series=TIDE):
    """Write a row for each time ``t`` and level ``m``, also as ``cm``, ``mm`` and with a comma."""
    return "".join(
        form.format(
            t=t,
            m=m,
            cm=round(m * 100, 1),
            mm=m if np.isnan(m) else round(m * 1000),
            comma=str(m).replace(".", ","),
            n=n,
        )
        + "\n"
        for n, (t, m) in enumerate(series.items(), 1)
    )


def csv(series=TIDE):
    return "time (UTC),level (m)\n" + rows("{t},{m}", series)


def bodc(
    series=TIDE, flags=None, site="Testport", port="P900", datum="Admiralty Chart Datum (ACD)"
):
    header = (
        f"Port:              {port}\nSite:              {site}\nLatitude:          52.50000\n"
        "Longitude:         -1.25000\nStart Date:        01JAN2020-00.00.00\n"
        "End Date:          31DEC2020-23.45.00\nContributor:       Simulated\n"
        f"Datum information: The data refer to {datum}\n"
        "Parameter code:    ASLVBG02 = Surface elevation\n"
        "  Cycle    Date      Time    ASLVBG02   Residual\n"
        " Number yyyy mm dd hh mi ssf         f          f\n"
    )
    stamps = np.datetime_as_string(series.index.values, "s").tolist()
    letters = flags or {}
    return header + "".join(
        f"{n + 1:6}) {t[:10].replace('-', '/')} {t[11:]} {m:9.3f}{letters.get(n, ' ')} "
        f"{m / 9:9.3f}  \n"
        for n, (t, m) in enumerate(zip(stamps, series.tolist(), strict=True))
    )


def gesla(series=TIDE, zone=0, extra=""):
    return (
        "# FORMAT VERSION 5.0\n# SITE NAME Test_Port\n# SITE CODE 12\n# CONTRIBUTOR WEBSITE none\n"
        "# CONTRIBUTOR Simulated\n# LATITUDE  -33.50000000\n# LONGITUDE  151.25000000\n"
        f"# TIME ZONE HOURS {zone}\n# DATUM INFORMATION Chart Datum\n# NULL VALUE -77.7000\n#\n"
        + rows("{t:%Y/%m/%d %H:%M:%S} {m:8.4f} 1 1", series.shift(zone, "h"))
        + extra
    )


def meds(series=TIDE, zone="AST", hours=-4):
    return (
        "Station_Name,Testport, N.S.\nStation_Number,900\nLatitude_Decimal_Degrees,44.5\n"
        f"Longitude_Decimal_Degrees,63.5\nDatum,CD\nTime_zone,{zone}\nSLEV=Observed Water Level\n"
        "Obs_date,SLEV(metres),ATMS,TEMP\n"
        + rows("{t:%Y/%m/%d %H:%M},{m},", series.shift(hours, "h"))
    )


def noaa_json(series=TIDE, number="9000001", quality="v"):
    data = [
        {
            "t": f"{t:%Y-%m-%d %H:%M}",
            "v": "" if np.isnan(m) else str(m),
            "s": "0.01",
            "f": "0,0,0,0",
            "q": quality,
        }
        for t, m in series.items()
    ]
    metadata = {"id": number, "name": "Testport", "lat": "40.5", "lon": "-74.0"}
    return json.dumps({"metadata": metadata, "data": data})


def uhslc_csv(series=TIDE):
    return rows("{t.year},{t.month},{t.day},{t.hour},{mm}", series)


def uhslc_dat(series=TIDE, tenths=0):
    header = f"900B {'Testport':18} {'Nowhere':19} 2020 33300S 151150E {tenths:04} 3 00000R MM\n"
    local = series.shift(6 * tenths, "min")
    return header + "".join(
        f"900B Test  {t.year}{t.month:2}{t.day:2}{t.hour // 12 + 1}"
        + "".join(f"{9999 if np.isnan(m) else round(m * 1000):5}" for m in local[t:][:12])
        + "\n"
        for t in local.index[::12]
    )


def save(folder, content, name="gauge.txt"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def read(folder, content, name="gauge.txt", **options):
    return floodmark.read(save(folder, content, name), **options)


def assert_holds(record, series=TIDE):
    np.testing.assert_array_equal(record["time"].values, series.index.values)
    np.testing.assert_allclose(record["level"].values, series.values, atol=1e-9)
