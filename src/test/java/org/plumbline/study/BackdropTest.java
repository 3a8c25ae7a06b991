package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.format.Layer;
import org.plumbline.format.TextEncoders;

class BackdropTest extends TinyStudy {
  @ParameterizedTest
  @CsvSource({
    "context, kind, river, true",
    "context, kind, park, false",
    "context, natural, water, true",
    "water, natural, wood, false",
    "context, waterway, riverbank, true",
    "context, landuse, reservoir, true",
    "context, leisure, water_park, false",
    "context, MTFCC, H2030, true",
    "water, MTFCC, K2180, false",
    "context, AWATER, 500, true",
    "lakes, ALAND, 500, false",
    "context, FTYPE, 390, true",
    "context, HYDROID, 1, true",
    "city_water, n, 1, true",
    "Lakes, type, perennial, true",
    "lake_county_parks, n, 1, false",
    "riverton, n, 1, false",
    "context, name, Fox River, true",
    "context, name, Lake Erie, true",
    "context, name, River North, false",
    "neighborhoods, name, Lake View, false"
  })
  void onlyWaterStaysAnArea(String file, String column, String value, boolean water) {
    write(
        file + ".geojson",
        TextEncoders.geoJson(
            new Layer(List.of(column), List.of(List.of(value)), List.of(square(1)))));
    assertThat(read("map.context=./" + file + ".geojson").backdrop().features())
        .singleElement()
        .matches(feature -> feature.equalsTopo(water ? square(1) : square(1).getBoundary()));
  }
}
