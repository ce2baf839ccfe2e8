import bookings from '../../../../examples/bookings.csv?raw';

const BIDS = `Bidder,Lots,Price
Alder Farm,"North field, Orchard",95
Birch & Sons,"Orchard, Pond, Barn",130
Cedar Co-op,North field,55
Dunmore,"Pond, Meadow",70
Elm Estate,"North field, Orchard, Pond, Meadow, Barn",210
Fenwick,Barn,45
Gorse Hill,"Meadow, Barn",85
Holt,Orchard,50
`;

export const SAMPLES: Record<string, string> = { 'bookings.csv': bookings, 'bids.csv': BIDS };
