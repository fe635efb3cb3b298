package org.graunt.reference;

/** A figure that R computed: a row of a file in reference/values. The tolerance is absolute. */
record Expected(String population, String caseName, Address address, double value, double tolerance) {
    static final String HEADER = "population,case,scenario,figure,cause,age,year,value,tolerance";

    static Expected parse(String line) {
        String[] cells = line.split(",", -1);
        return new Expected(
                cells[0],
                cells[1],
                new Address(cells[2], cells[3], cells[4], cells[5], cells[6]),
                Double.parseDouble(cells[7]),
                Double.parseDouble(cells[8]));
    }

    @Override
    public String toString() {
        return population + " " + caseName + " " + address;
    }
}
