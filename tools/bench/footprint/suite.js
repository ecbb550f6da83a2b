export async function* footprint(){}
