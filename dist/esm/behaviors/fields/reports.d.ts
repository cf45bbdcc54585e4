/** Makes a handler of `invalid` run only when the person is to be told. */
export declare function whenReported<Given extends unknown[]>(handler: (...given: Given) => void): (...given: Given) => void;
