/** The text of each file in `std/`, by its module's name. The build writes it. */
export declare const STANDARD_SOURCES: ReadonlyMap<string, string>;

/** The same texts without the bodies of their functions. */
export declare const STANDARD_INTERFACES: ReadonlyMap<string, string>;
