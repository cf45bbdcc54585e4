export declare const createPart: (name: string, ...children: (Node | string)[]) => HTMLElement;
export declare const createBack: (label: string) => HTMLElement;
export declare const createTitle: (title: string) => HTMLElement;
